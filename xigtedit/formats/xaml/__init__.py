"""The XAML files of the Windows XigtEdit."""

from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.reading import Reading
from xigtedit.formats.xaml.read import read


def _detect(reading: Reading) -> int:
    return CERTAIN if reading.root == "IgtCorpus" else NO


FORMATS = [Format("xaml", "XAML of the Windows XigtEdit", (".xaml",), _detect, read)]
