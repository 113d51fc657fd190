"""Praat TextGrids. Their tiers are read and filled as those of an ELAN file are."""

from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.reading import Reading
from xigtedit.formats.textgrid.grid import BEGINNING
from xigtedit.formats.textgrid.read import read
from xigtedit.formats.textgrid.write import write


def _detect(reading: Reading) -> int:
    return CERTAIN if BEGINNING.match(reading.head) else NO


FORMATS = [Format("textgrid", "Praat TextGrid", (".TextGrid",), _detect, read, write)]
