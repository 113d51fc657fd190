"""The table of steps, in the order in which they run."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple, get_args

from xigtedit.enrich.align.matching import Affinities
from xigtedit.enrich.align.step import align
from xigtedit.enrich.bitext import Bitext
from xigtedit.enrich.parse.step import parse
from xigtedit.enrich.pos import pos
from xigtedit.enrich.project.step import project
from xigtedit.enrich.usage import UNKNOWN, Usage
from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt
from xigtedit.model.languages import Language
from xigtedit.odin.clean import clean
from xigtedit.odin.segment import segment

StepName = Literal["clean", "segment", "align", "pos", "parse", "project"]
NAMES: tuple[StepName, ...] = get_args(StepName)


class Setting(NamedTuple):
    """What the steps have to go by, besides the IGT."""

    afresh: bool = False
    steps: tuple[StepName, ...] = NAMES
    translation_language: Language | None = None
    affinities: Affinities = {}
    usage: Usage = UNKNOWN


STEPS: dict[StepName, Callable[[Bitext, Setting], Bitext]] = {
    "clean": lambda text, setting: Bitext(clean(text.igt, setting.afresh), text.stated),
    "segment": lambda text, _: Bitext(segment(text.igt), text.stated),
    "align": lambda text, setting: align(text, setting.affinities),
    "pos": lambda text, setting: pos(text, "parse" in setting.steps, setting.usage),
    "parse": lambda text, _: parse(text),
    "project": lambda text, setting: project(text, setting.steps, setting.usage),
}


def enriched(igt: Igt, setting: Setting) -> tuple[Igt, list[str]]:
    """The IGT after the steps, and why some could not be done. The others still are."""
    bitext, left = Bitext(igt, setting.translation_language), []
    for step in setting.steps:
        try:
            bitext = STEPS[step](bitext, setting)
        except Refusal as refusal:
            left.append(str(refusal))
    return bitext.igt, left


def steps_named(names: Iterable[str]) -> tuple[StepName, ...]:
    wanted = [name.strip().lower() for name in names if name.strip()]
    for name in wanted or [""]:
        if name not in NAMES:
            raise Refusal(f"“{name}” is no step; the steps are {', '.join(NAMES)}")
    return tuple(name for name in NAMES if name in wanted)
