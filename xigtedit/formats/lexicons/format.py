"""What a format of lexicons is, and the form in which they meet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from xigtedit.formats.format import NO
from xigtedit.formats.lift.file import NEW_FRAME, Frame
from xigtedit.formats.reading import Reading
from xigtedit.lexicon.entry import Entry
from xigtedit.model.orthography import DEFAULT, Orthography


@dataclass
class Lexicon:
    """`frame` is what its LIFT file has besides the entries. `title` heads it in print.

    A writer adds to `losses` what its format has no place for.
    """

    entries: list[Entry]
    frame: Frame = NEW_FRAME
    title: str = ""
    orthography: Orthography = DEFAULT
    losses: list[str] = field(default_factory=list)

    def lose(self, counts: Mapping[str, int]) -> None:
        self.losses += [f"{what} ({count:,})" for what, count in counts.items()]

    def report(self) -> list[str]:
        return [f"Not written: {loss}." for loss in self.losses]


@dataclass(frozen=True)
class LexiconFormat:
    """The first of `suffixes` is for new files. `detect` must be quick, and never raise."""

    name: str
    title: str
    suffixes: tuple[str, ...]
    detect: Callable[[Reading], int] = lambda _: NO
    read: Callable[[Reading], Lexicon] | None = None
    write: Callable[[Lexicon], bytes] | None = None
