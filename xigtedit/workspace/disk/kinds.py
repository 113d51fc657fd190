"""The kinds of file that are a sequence of records: Xigt with its IGTs, LIFT with its entries."""

from collections.abc import Callable
from typing import NamedTuple

from xigtedit.formats.lift import file as lift
from xigtedit.formats.xigt.encoding import Encoding
from xigtedit.formats.xigt.frame import recognize
from xigtedit.formats.xigt.scan import IGTS, Records


class Kind(NamedTuple):
    """`noun`, `plural` and `frame` are what messages call a record, several, and all else.

    A record's key is the first of the `identifiers` that it has. Where these `last`, no program
    gives one to another record. With a `blank` text, a file can be edited before it exists.
    """

    noun: str
    plural: str
    frame: str
    records: Records
    recognize: Callable[[bytes], Encoding]
    identifiers: tuple[str, ...]
    last: bool = False
    blank: bytes = b""


XIGT = Kind("IGT", "IGTs", "the details of the corpus", IGTS, recognize, ("id",))
LIFT = Kind(
    "entry",
    "entries",
    "the header of the lexicon",
    lift.ENTRIES,
    lift.recognize,
    ("guid", "id"),
    last=True,
    blank=(lift.NEW_HEAD + lift.NEW_TAIL).encode(),
)
