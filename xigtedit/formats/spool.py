"""Keep any number of IGTs in a temporary file, so that memory does not grow with a corpus."""

import weakref
from array import array
from collections.abc import Iterable, Iterator, Sequence
from tempfile import SpooledTemporaryFile
from typing import overload

import msgspec

from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt

_IN_MEMORY = 1 << 21
_encode, _decode = msgspec.msgpack.Encoder().encode, msgspec.msgpack.Decoder(Igt).decode


class Spool(Sequence[Igt]):
    """A list that cannot be changed. A short one never reaches the disk."""

    def __init__(self, igts: Iterable[Igt]) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._starts = array("Q", [0])
        for igt in igts:
            try:
                self._starts.append(self._starts[-1] + self._file.write(_encode(igt)))
            except OSError as error:
                cause = (error.strerror or str(error)).lower()
                raise Refusal(f"a temporary file cannot be written: {cause}") from None

    def __len__(self) -> int:
        return len(self._starts) - 1

    @overload
    def __getitem__(self, at: int) -> Igt: ...
    @overload
    def __getitem__(self, at: slice) -> list[Igt]: ...
    def __getitem__(self, at: int | slice) -> Igt | list[Igt]:
        found = range(len(self))[at]
        return self._read(found) if isinstance(found, int) else list(map(self._read, found))

    def __iter__(self) -> Iterator[Igt]:
        return map(self._read, range(len(self)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def _read(self, at: int) -> Igt:
        self._file.seek(self._starts[at])
        return _decode(self._file.read(self._starts[at + 1] - self._starts[at]))
