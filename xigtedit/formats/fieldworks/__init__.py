"""A whole FLEx project (.fwdata) and its backup (.fwbackup), as texts and as a lexicon; and
the export that leads back into one."""

from xigtedit.formats.fieldworks import lexicon, read, write
from xigtedit.formats.fieldworks.backup import is_project
from xigtedit.formats.flex import FLEXTEXT
from xigtedit.formats.format import CERTAIN, Format
from xigtedit.formats.lexicons.format import LexiconFormat
from xigtedit.formats.reading import Reading


def _detect(reading: Reading) -> int:
    return CERTAIN * is_project(reading)


_ABOUT = "fwbackup", "FLEx project or backup", (".fwbackup", ".fwdata"), _detect
FORMATS = [
    Format(*_ABOUT, read.read, goes_back_as=FLEXTEXT),
    Format(
        "flex",
        "For FLEx: the lexicon and the texts",
        (".flex.zip",),
        write=write.write,
        takes_lexicon=True,
    ),
]
LEXICON_FORMATS = [LexiconFormat(*_ABOUT, lexicon.read)]
