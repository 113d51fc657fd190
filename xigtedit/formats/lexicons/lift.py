"""LIFT, as one of the formats of lexicons."""

from xigtedit.formats.format import CERTAIN
from xigtedit.formats.lexicons.format import Lexicon, LexiconFormat
from xigtedit.formats.lift.file import read_lift, write_lift

LEXICON_FORMATS = [
    LexiconFormat(
        "lift",
        "LIFT (FLEx, WeSay)",
        (".lift",),
        detect=lambda reading: CERTAIN * (reading.root == "lift"),
        read=lambda reading: Lexicon(*read_lift(reading.data)),
        write=lambda lexicon: b"".join(write_lift(lexicon.entries, lexicon.frame)),
    )
]
