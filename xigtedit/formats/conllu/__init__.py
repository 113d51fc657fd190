"""CoNLL-U, the format of Universal Dependencies."""

from xigtedit.formats.conllu.blocks import detect
from xigtedit.formats.conllu.read import read
from xigtedit.formats.conllu.write import write
from xigtedit.formats.format import Format

FORMATS = [Format("conllu", "CoNLL-U", (".conllu",), detect, read, write)]
