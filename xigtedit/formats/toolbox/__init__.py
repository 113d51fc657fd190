"""Interlinear texts of Toolbox and Shoebox: lines that begin with backslash markers."""

from xigtedit.formats.format import Format
from xigtedit.formats.toolbox.entries import detect
from xigtedit.formats.toolbox.read import read
from xigtedit.formats.toolbox.write import write

FORMATS = [Format("toolbox", "Toolbox or Shoebox", (".tbt", ".sfm", ".db"), detect, read, write)]
