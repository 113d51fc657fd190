"""Keep IGTs or other values in a temporary file, so that memory does not grow with a corpus."""

import pickle
import weakref
from array import array
from collections.abc import Iterable, Iterator, Sequence
from tempfile import SpooledTemporaryFile
from typing import TypeVar, cast, overload

import msgspec

from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt

T = TypeVar("T")

_IN_MEMORY = 1 << 21
_encode, _decode = msgspec.msgpack.Encoder().encode, msgspec.msgpack.Decoder(Igt).decode


class Spool(Sequence[T]):
    """A list that cannot be changed, and gives out copies. A short one never reaches the disk."""

    def __init__(self, values: Iterable[T]) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._starts, self._are_igts = array("Q", [0]), bytearray()
        for value in values:
            self._are_igts.append(is_igt := isinstance(value, Igt))
            data = _encode(value) if is_igt else pickle.dumps(value)  # which is slower
            try:
                self._starts.append(self._starts[-1] + self._file.write(data))
            except OSError as error:
                cause = (error.strerror or str(error)).lower()
                raise Refusal(f"a temporary file cannot be written: {cause}") from None

    def __len__(self) -> int:
        return len(self._starts) - 1

    @overload
    def __getitem__(self, at: int) -> T: ...
    @overload
    def __getitem__(self, at: slice) -> list[T]: ...
    def __getitem__(self, at: int | slice) -> T | list[T]:
        found = range(len(self))[at]
        return self._read(found) if isinstance(found, int) else list(map(self._read, found))

    def __iter__(self) -> Iterator[T]:
        return map(self._read, range(len(self)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def _read(self, at: int) -> T:
        self._file.seek(self._starts[at])
        data = self._file.read(self._starts[at + 1] - self._starts[at])
        return cast(T, _decode(data) if self._are_igts[at] else pickle.loads(data))
