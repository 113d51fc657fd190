"""How a text file was saved, and saving another in the same way."""

import codecs
from collections.abc import Iterable, Iterator

from msgspec import Struct

_BIG_ENDIAN = {"utf-16": codecs.BOM_UTF16_BE, "utf-32": codecs.BOM_UTF32_BE}
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, *_BIG_ENDIAN.values())


class Saving(Struct, omit_defaults=True):
    encoding: str = "utf-8"
    line_end: str = "\n"
    has_mark: bool = False
    """A byte-order mark."""

    @property
    def is_unicode(self) -> bool:
        return self.encoding.startswith("utf")

    def pieces(self, texts: Iterable[str]) -> Iterator[str]:
        yield "\ufeff" * self.has_mark
        yield from (text.replace("\n", self.line_end) for text in texts)

    def saved(self, texts: Iterable[str]) -> Iterator[str] | bytes:
        """Raises `UnicodeEncodeError` if a character does not fit. UTF-8 is left in pieces."""
        pieces = self.pieces(texts)
        return pieces if self.encoding == "utf-8" else "".join(pieces).encode(self.encoding)


def saving_of(data: bytes, encoding: str) -> Saving:
    """`encoding` is what the file was read in."""
    if encoding in _BIG_ENDIAN:
        encoding += "-be" if data.startswith(_BIG_ENDIAN[encoding]) else "-le"
    head = data[: 1 << 16].decode(encoding, "replace")
    both = head.count("\r\n")
    counts = {"\n": head.count("\n") - both, "\r\n": both, "\r": head.count("\r") - both}
    has_mark = data.startswith(_MARKS) and encoding.startswith("utf")
    return Saving(encoding.removesuffix("-sig"), max(counts, key=counts.__getitem__), has_mark)


def misfit(error: UnicodeEncodeError, saving: Saving) -> str:
    letter = error.object[error.start]
    return f"The file is written in UTF-8, since its own {saving.encoding} has no “{letter}”."
