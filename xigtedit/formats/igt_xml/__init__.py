"""Palmer and Erk's IGT-XML: one stand-off layer for each kind of annotation."""

import re

from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.igt_xml.read import read
from xigtedit.formats.igt_xml.write import write
from xigtedit.formats.reading import Reading


def _detect(reading: Reading) -> int:
    found = re.findall(r"<(?:\w+:)?([\w-]+)", reading.head if reading.root else "")
    tags = {tag.lower() for tag in found}
    has_layers = bool(tags & {"phrases", "morphemes", "translations"})
    is_framed = "body" in tags or "plaintext" in tags or reading.root.lower() == "text"
    fits = has_layers and is_framed and "text" in tags and "interlinear-text" not in tags
    return CERTAIN if fits else NO


FORMATS = [Format("igt-xml", "IGT-XML", (".igt.xml",), _detect, read, write)]
