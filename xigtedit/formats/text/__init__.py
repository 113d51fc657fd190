"""Plain text: examples pasted from a paper, or sentences still to be glossed."""

from xigtedit.formats.format import Format
from xigtedit.formats.text.read import detect, read
from xigtedit.formats.text.write import write

FORMATS = [Format("text", "Plain text", (".txt",), detect, read, write, copied_as="text")]
