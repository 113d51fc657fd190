"""The table of steps, in the order in which they run."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple, get_args

from xigtedit.enrich.align import align
from xigtedit.enrich.bitext import Bitext
from xigtedit.enrich.clean import clean
from xigtedit.enrich.matching import Affinities
from xigtedit.enrich.parse import parse
from xigtedit.enrich.pos import pos
from xigtedit.enrich.project import project
from xigtedit.enrich.segment import segment
from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt
from xigtedit.model.languages import Language

StepName = Literal["clean", "segment", "align", "pos", "parse", "project"]
NAMES: tuple[StepName, ...] = get_args(StepName)


class Setting(NamedTuple):
    """What the steps have to go by, besides the IGT."""

    afresh: bool = False
    steps: tuple[StepName, ...] = ()
    translation_language: Language | None = None
    affinities: Affinities = {}

    def bitext(self, igt: Igt) -> Bitext:
        return Bitext(igt, self.translation_language)


STEPS: dict[StepName, Callable[[Igt, Setting], Igt]] = {
    "clean": lambda igt, setting: clean(igt, setting.afresh),
    "segment": lambda igt, _: segment(igt),
    "align": lambda igt, setting: align(setting.bitext(igt), setting.affinities),
    "pos": lambda igt, setting: pos(setting.bitext(igt), "parse" in setting.steps),
    "parse": lambda igt, setting: parse(setting.bitext(igt)),
    "project": lambda igt, setting: project(setting.bitext(igt), setting.steps),
}


def steps_named(names: Iterable[str]) -> tuple[StepName, ...]:
    wanted = [name.strip().lower() for name in names if name.strip()]
    for name in wanted or [""]:
        if name not in NAMES:
            raise Refusal(f"“{name}” is no step; the steps are {', '.join(NAMES)}")
    return tuple(name for name in NAMES if name in wanted)
