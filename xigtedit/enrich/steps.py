"""The table of steps, in the order in which they run."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple, get_args

from xigtedit.enrich.clean import clean
from xigtedit.enrich.segment import segment
from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt

StepName = Literal["clean", "segment"]
NAMES: tuple[StepName, ...] = get_args(StepName)


class Setting(NamedTuple):
    """What the steps have to go by, besides the IGT."""

    afresh: bool = False


STEPS: dict[StepName, Callable[[Igt, Setting], Igt]] = {
    "clean": lambda igt, setting: clean(igt, setting.afresh),
    "segment": lambda igt, _: segment(igt),
}


def steps_named(names: Iterable[str]) -> tuple[StepName, ...]:
    wanted = [name.strip().lower() for name in names if name.strip()]
    for name in wanted or [""]:
        if name not in NAMES:
            raise Refusal(f"“{name}” is no step; the steps are {', '.join(NAMES)}")
    return tuple(name for name in NAMES if name in wanted)
