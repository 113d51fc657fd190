"""Cut a recording at its pauses. It is read a few seconds at a time, and never whole."""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from xigtedit.errors import Refusal
from xigtedit.formats.progress import counted
from xigtedit.model.times import Span
from xigtedit.workspace.recordings.peaks import opened

Levels = NDArray[np.float64]
"""Decibels, frame by frame."""

FRAME_MS, MOST_MINUTES = 20, 240
_FRAMES_AT_ONCE = 250
# Wind, hum and handling lie below this, and insects and hiss above.
_SPEECH_HZ = (200, 4000)
_DIGITAL_SILENCE_DB = -120
# Speech is what rises this part of the way from the noise to the loud syllables.
_RISE, _LEAST_RISE_DB, _MOST_RANGE_DB = 0.25, 4, 50
_NOISE_WINDOW, _PAUSE, _CLICK, _LONGEST, _MARGIN = (
    time // FRAME_MS for time in (20_000, 400, 100, 10_000, 160)
)


def stretches_of(path: Path, most_minutes: int = MOST_MINUTES) -> list[Span]:
    """In milliseconds. A recording in which no speech stands out is cut into parts all the same."""
    levels = np.concatenate([np.empty(0), *_levels(path, most_minutes)])
    if not len(levels):
        raise Refusal(f"{path.name} has no sound in it")
    loudness = levels - _thresholds(levels)
    # A click or a breath does not end a pause.
    sounds = _joined(_runs(loudness > 0), _CLICK)
    spoken = [(a, b) for a, b in sounds if b - a >= _CLICK and loudness[a:b].max() > _LEAST_RISE_DB]
    runs = _joined(spoken, _PAUSE) or [(0, len(levels))]
    runs = [part for run in runs for part in _shortened(run, loudness)]
    limits = [0, *((a[1] + b[0]) // 2 for a, b in pairwise(runs)), len(levels)]
    return [
        (max(start - _MARGIN, low) * FRAME_MS, min(end + _MARGIN, high) * FRAME_MS)
        for (start, end), (low, high) in zip(runs, pairwise(limits), strict=True)
    ]


def _levels(path: Path, most_minutes: int) -> Iterator[Levels]:
    with opened(path) as sound:
        rate, whole = sound.samplerate, sound.frames
        if (size := rate * FRAME_MS // 1000) < 40:
            raise Refusal(f"{path.name} has too few samples a second to hold speech")
        pitches, window = np.fft.rfftfreq(size, 1 / rate), np.hanning(size).astype(np.float32)
        band = (_SPEECH_HZ[0] <= pitches) & (pitches <= _SPEECH_HZ[1])
        # A frame need not be a whole number of samples, and the error must not add up.
        starts = np.arange(_FRAMES_AT_ONCE) * FRAME_MS * rate // 1000
        step = _FRAMES_AT_ONCE * FRAME_MS * rate // 1000
        firsts = range(0, most_minutes * 60 * rate + 1, step)
        for _ in counted(firsts, "finding pauses", lambda _, first: first / max(whole, first, 1)):
            samples = np.nan_to_num(sound.read(step, "float32", always_2d=True))
            if not len(own := starts[starts + size <= len(samples)]):
                return
            frames = samples.T[:, own[:, None] + np.arange(size)]
            spectrum = np.abs(np.fft.rfft(frames * window)[..., band]).astype(np.float64) / size
            power = (spectrum**2).sum(axis=(0, 2))
            yield 10 * np.log10(power + 10 ** (_DIGITAL_SILENCE_DB / 10))
    raise Refusal(f"{path.name} is longer than {most_minutes} minutes; divide it first")


def _thresholds(levels: Levels) -> Levels:
    """The noise is measured all along, since rain or a generator may begin at any time."""
    heard = levels[levels > _DIGITAL_SILENCE_DB + 1]
    loud = np.percentile(heard if len(heard) else levels, 95)
    half = _NOISE_WINDOW // 2
    middles = np.arange(0, len(levels) + half // 4, half // 4)

    def quietest(start: int, end: int) -> float:
        own = levels[max(0, min(start, len(levels) - half)) : max(end, half)]
        return float(np.percentile(own, 5))

    noise = np.array([quietest(at - half, at + half) for at in middles.tolist()])
    noise = np.maximum(noise, loud - _MOST_RANGE_DB)
    above = noise + np.maximum(_RISE * (loud - noise), _LEAST_RISE_DB)
    return np.asarray(np.interp(np.arange(len(levels)), middles, above))


def _runs(flags: NDArray[np.bool_]) -> list[Span]:
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def _joined(runs: list[Span], gap: int) -> list[Span]:
    found: list[Span] = []
    for start, end in runs:
        if found and start - found[-1][1] < gap:
            start = found.pop()[0]
        found.append((start, end))
    return found


def _shortened(run: Span, loudness: Levels) -> Iterator[Span]:
    """What is too long to keep in mind is cut where it is quietest for a moment."""
    start, end = run
    while end - start > _LONGEST:
        low, high = start + _LONGEST // 5, min(start + _LONGEST, end - _LONGEST // 5)
        moments = np.convolve(loudness[low:high], np.ones(_PAUSE // 2), "valid")
        cut = low + int(moments.argmin()) + _PAUSE // 4
        yield start, cut
        start = cut
    yield start, end
