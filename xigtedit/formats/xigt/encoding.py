"""Work out an XML file's encoding from its byte-order mark or its declaration."""

import codecs
import re
from dataclasses import dataclass

from xigtedit.errors import Refusal

# The mark of UTF-32-LE begins with that of UTF-16-LE, so it comes first.
_WIDE = {"utf-32-le": 4, "utf-32-be": 4, "utf-16-le": 2, "utf-16-be": 2}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']\s*([^"'\s]+)""", re.IGNORECASE)
_ALIASES = {"windows-874": "cp874", "windows-31j": "cp932", "x-mac-roman": "mac-roman"}
_MARKUP = "<?!-[]/>=\"' igt"
_NOT_ASCII = bytes([0] + [0x80] * 255)


@dataclass(frozen=True)
class Encoding:
    name: str

    @property
    def width(self) -> int:
        """The bytes in one code unit."""
        return _WIDE.get(self.name, 1)

    def decode(self, data: bytes) -> str:
        """Text in which undecodable bytes stand as lone surrogates, for the parser to report."""
        if self.width == 1:
            return data.decode(self.name, "surrogateescape")
        try:
            return data.decode(self.name, "surrogatepass")
        except UnicodeDecodeError as error:
            return self.decode(data[: error.start]) + "\udc00"

    def encode(self, text: str) -> bytes:
        """A character that the encoding lacks becomes a character reference."""
        return text.encode(self.name, "xmlcharrefreplace")

    def narrow(self, data: bytes) -> bytes:
        """One byte for each code unit: ASCII as itself, and anything else as a high byte."""
        if self.width == 1:
            return data
        count = len(data) // self.width
        lanes = [data[lane : count * self.width : self.width] for lane in range(self.width)]
        merged = int.from_bytes(lanes.pop(0 if self.name.endswith("le") else -1))
        for lane in lanes:
            merged |= int.from_bytes(lane.translate(_NOT_ASCII))
        return merged.to_bytes(count)


def detect(head: bytes) -> Encoding:
    for name in _WIDE:
        if head.startswith(tuple(first.encode(name) for first in "\ufeff<\r\n ")):
            return Encoding(name)
    declared = _DECLARED.match(head)
    if not declared:  # a UTF-8 mark also ends up here: it outranks the declaration behind it
        return Encoding("utf-8")
    label = declared[1].decode("ascii", "replace")
    try:
        name = codecs.lookup(_ALIASES.get(label.lower(), label)).name
        # Programs that convert a file often leave "utf-16" standing in its declaration.
        if name.startswith(("utf-8", "utf-16", "utf-32")):
            return Encoding("utf-8")
        if _MARKUP.encode(name) == _MARKUP.encode() and not name.startswith(("iso2022", "hz")):
            return Encoding(name)
    except (LookupError, ValueError):
        pass
    raise Refusal(f"line 1 declares the encoding “{label}”, which XigtEdit cannot read")
