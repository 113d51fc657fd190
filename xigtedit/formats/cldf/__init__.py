"""The examples of a CLDF data set."""

from xigtedit.formats.cldf.files import SUFFIX, detect
from xigtedit.formats.cldf.read import read
from xigtedit.formats.cldf.write import write
from xigtedit.formats.format import Format

FORMATS = [Format("cldf", "CLDF data set", (SUFFIX, ".zip"), detect, read, write)]
