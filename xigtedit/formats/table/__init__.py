"""Tables with one example a row, as spreadsheets save them."""

from xigtedit.formats.format import Format
from xigtedit.formats.table.read import SUFFIXES, detect, read
from xigtedit.formats.table.write import write

FORMATS = [Format("csv", "Table, one example a row", SUFFIXES, detect, read, write)]
