"""ELAN annotation files."""

from xigtedit.formats.eaf.read import read
from xigtedit.formats.eaf.write import write
from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.reading import Reading


def _detect(reading: Reading) -> int:
    return CERTAIN if reading.root.upper() == "ANNOTATION_DOCUMENT" else NO


FORMATS = [Format("eaf", "ELAN", (".eaf",), _detect, read, write)]
