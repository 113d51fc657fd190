"""Text in which each line begins with its name, as it is copied from FLEx or exported from ELAN."""

from xigtedit.formats.format import Format
from xigtedit.formats.labelled import annotations, interlinear

FORMATS = [
    Format("elan-tabs", "ELAN’s tab-delimited text", (), annotations.detect, annotations.read),
    Format("labelled", "Text with named lines", (), interlinear.detect, interlinear.read),
]
