"""Compare the cuts at a recording's pauses with the sentences of its transcription.

python -m bench.pauses RECORDING TRANSCRIPTION [RECORDING TRANSCRIPTION ...]
"""

import sys
from itertools import pairwise
from pathlib import Path

from xigtedit.formats import convert
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import reader_for
from xigtedit.model.times import Span, span_of
from xigtedit.workspace.recordings.pauses import stretches_of

NEAR_MS = 200


def sentences_in(path: Path) -> list[Span]:
    reading = Reading(path.read_bytes(), path.name)
    igts = convert.read(reader_for(reading), reading).igts
    return sorted(filter(None, (span_of(igt.attributes) for igt in igts)))


def _met(gaps: list[Span], others: list[Span]) -> int:
    return sum(any(a - NEAR_MS <= d and c <= b + NEAR_MS for c, d in others) for a, b in gaps)


def compared(cut: list[Span], said: list[Span]) -> str:
    """Only the part of the recording that has been transcribed counts."""
    cut = [span for span in cut if said[0][0] < span[1] and span[0] < said[-1][1]]
    ours, theirs = ([(a[1], b[0]) for a, b in pairwise(spans)] for spans in (cut, said))
    return (
        f"{_met(theirs, ours)} of {len(theirs)} ends of sentences are found,"
        f" and {_met(ours, theirs)} of {len(ours)} cuts are at one"
    )


if __name__ == "__main__":
    paths = list(map(Path, sys.argv[1:]))
    for recording, text in zip(paths[::2], paths[1::2], strict=True):
        print(f"{recording.name}: {compared(stretches_of(recording), sentences_in(text))}")
