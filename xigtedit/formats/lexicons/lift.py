"""LIFT, as one of the formats of lexicons."""

from xigtedit.formats.format import CERTAIN
from xigtedit.formats.lexicons.format import Lexicon, LexiconFormat
from xigtedit.formats.lift.file import NEW_FRAME, read_lift, write_lift
from xigtedit.formats.xigt.new_markup import attribute_list


def write(lexicon: Lexicon) -> bytes:
    """The header of a new file names the fields, as LIFT asks."""
    frame, entries = lexicon.frame, lexicon.entries
    holders = (own.fields for entry in entries for own in entry.all_senses())
    fields = (field for own in (*(entry.fields for entry in entries), *holders) for field in own)
    if frame == NEW_FRAME and (names := dict.fromkeys(field.name for field in fields)):
        listed = "".join(f"\n<field{attribute_list({'tag': name})}/>" for name in names)
        frame = frame._replace(
            head=f"{frame.head}\n<header>\n<fields>{listed}\n</fields>\n</header>"
        )
    return b"".join(write_lift(entries, frame))


LEXICON_FORMATS = [
    LexiconFormat(
        "lift",
        "LIFT (FLEx, WeSay)",
        (".lift",),
        detect=lambda reading: CERTAIN * (reading.root == "lift"),
        read=lambda reading: Lexicon(*read_lift(reading.data)),
        write=write,
    )
]
