"""FLEx's interlinear format, and the EMELD model that it descends from."""

import re
from functools import partial

from xigtedit.formats.flex.read import read
from xigtedit.formats.flex.write import write
from xigtedit.formats.format import CERTAIN, LIKELY, NO, Format
from xigtedit.formats.reading import Reading


def _has(reading: Reading, tag: str) -> bool:
    return bool(reading.root and re.search(rf"<(\w+:)?{tag}[\s/>]", reading.head, re.IGNORECASE))


def _detect_flextext(reading: Reading) -> int:
    if reading.name.lower().endswith(".flextext") and _has(reading, "interlinear-text"):
        return CERTAIN
    is_document = reading.root.lower() == "document" and _has(reading, "interlinear-text")
    is_emeld = _has(reading, "(phrases|sentences)") and not _has(reading, "paragraphs")
    return CERTAIN if is_document and not is_emeld else NO


def _detect_emeld(reading: Reading) -> int:
    if reading.root.lower() == "interlinear-text":
        return CERTAIN
    return LIKELY if _has(reading, "interlinear-text") else NO


FLEXTEXT = Format(
    "flextext",
    "FLEx interlinear text",
    (".flextext",),
    _detect_flextext,
    partial(read, for_flex=True),
    partial(write, for_flex=True),
)
FORMATS = [
    FLEXTEXT,
    Format(
        "emeld",
        "EMELD interlinear text",
        (".emeld.xml",),
        _detect_emeld,
        partial(read, for_flex=False),
        partial(write, for_flex=False),
    ),
]
