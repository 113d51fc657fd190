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
    inner_end: str = ""
    """What ends a line inside a table's cell, if that differs. A text has CR in its place."""

    @property
    def is_unicode(self) -> bool:
        return self.encoding.startswith("utf")

    def in_unicode(self, has_mark: bool = False) -> "Saving":
        return Saving("utf-8", self.line_end, has_mark, self.inner_end)

    def pieces(self, texts: Iterable[str]) -> Iterator[str]:
        yield "\ufeff" * self.has_mark
        for text in texts:
            parts = text.split("\r") if self.inner_end else [text]
            yield self.inner_end.join(part.replace("\n", self.line_end) for part in parts)

    def saved(self, texts: Iterable[str]) -> Iterator[str] | bytes:
        """Raises `UnicodeEncodeError` if a character does not fit. UTF-8 is left in pieces."""
        pieces = self.pieces(texts)
        return pieces if self.encoding == "utf-8" else "".join(pieces).encode(self.encoding)


def saving_of(data: bytes, encoding: str) -> Saving:
    """`encoding` is what the file was read in."""
    if encoding in _BIG_ENDIAN:
        encoding += "-be" if data.startswith(_BIG_ENDIAN[encoding]) else "-le"
    head = data[: 1 << 16].decode(encoding, "replace")
    has_mark = data.startswith(_MARKS) and encoding.startswith("utf")
    return Saving(encoding.removesuffix("-sig"), _line_end(head) or "\n", has_mark)


def table_saving_of(data: bytes, encoding: str) -> Saving:
    """Excel ends its rows with CRLF, and the lines within a cell with LF."""
    saving = saving_of(data, encoding)
    parts = data.decode(saving.encoding, "replace").split('"')
    outer, inner = (_line_end(" ".join(parts[at::2])) for at in (0, 1))
    if outer and inner and outer != inner:
        saving.line_end, saving.inner_end = outer, inner
    return saving


def _line_end(text: str) -> str:
    both = text.count("\r\n")
    counts = {"": 0, "\n": text.count("\n") - both, "\r\n": both, "\r": text.count("\r") - both}
    return max(counts, key=counts.__getitem__)


def misfit(error: UnicodeEncodeError, saving: Saving) -> str:
    letter = error.object[error.start]
    return f"The file is written in UTF-8, since its own {saving.encoding} has no “{letter}”."
