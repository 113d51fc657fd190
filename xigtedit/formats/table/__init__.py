"""Tables with one example a row, as spreadsheets save them."""

from functools import partial

from xigtedit.formats.format import Format
from xigtedit.formats.table.read import detect, read
from xigtedit.formats.table.write import write

FORMATS = [
    Format("csv", "Table, one example a row", (".csv",), detect, read, write),
    Format("tsv", "Table with tabs", (".tsv",), write=partial(write, delimiter="\t")),
]
