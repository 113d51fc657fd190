"""A stretch of a recording as a WAV file. Only that stretch is read, a piece at a time."""

import struct
from collections.abc import Generator
from pathlib import Path

from xigtedit.errors import Refusal
from xigtedit.model.times import clock
from xigtedit.workspace.recordings.peaks import opened

_FRAMES_AT_ONCE = 1 << 16
# Bytes a sample. Compressed sound needs no more than two.
_WIDTHS = {"PCM_24": 3, "ALAC_24": 3, "PCM_32": 4, "FLOAT": 4, "DOUBLE": 4}
_HEADER = struct.Struct("<4sI4s4sIHHIIHH4sI")


def clip(path: Path, start: int, end: int | None) -> Generator[bytes, None, None]:
    """With the recording's own rate, channels and depth. Any refusal comes before the header."""
    import numpy as np

    with opened(path) as sound:
        rate, channels, width = sound.samplerate, sound.channels, _WIDTHS.get(sound.subtype, 2)
        first = max(0, start) * rate // 1000
        last = sound.frames if end is None else min(sound.frames, end * rate // 1000)
        if first >= last:
            raise Refusal(
                f"the sentence begins at {clock(max(0, start))}, and {path.name} ends at"
                f" {clock(sound.frames * 1000 // rate)}"
            )
        frame = channels * width
        if (size := (last - first) * frame) >= 2**32 - _HEADER.size:
            raise Refusal("the sentence is too long for a WAV file")
        sound.seek(first)
        yield _HEADER.pack(
            *(b"RIFF", _HEADER.size - 8 + size + size % 2, b"WAVE"),
            *(b"fmt ", 16, 1, channels, rate, rate * frame, frame, 8 * width),
            *(b"data", size),
        )
        full = 1 << 8 * width - 1
        for at in range(first, last, _FRAMES_AT_ONCE):
            samples = sound.read(min(_FRAMES_AT_ONCE, last - at), "float64", fill_value=0)
            whole = np.rint(np.nan_to_num(samples) * full).clip(-full, full - 1).astype("<i4")
            yield whole.reshape(-1, 1).view(np.uint8)[:, :width].tobytes()
        yield bytes(size % 2)
