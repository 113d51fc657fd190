"""A machine's voice for the demo, so that it has a recording and the package has none.

A buzz and a hiss pass through the resonances of each letter, which suits Swahili's spelling.
"""

import io
import wave
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xigtedit.model.times import Span

Samples = NDArray[np.float64]
Words = Sequence[tuple[str, Span]]

_RATE, _HOP, _FRAME = 16_000, 128, 256


class _Sound(NamedTuple):
    """Three formants in Hz, the strengths of voice and noise, and where the noise is."""

    first: float = 300
    second: float = 1400
    third: float = 2500
    voice: float = 0
    noise: float = 0
    hiss: float = 3000


_VOWELS = {
    "a": _Sound(740, 1300, 2500, 1),
    "e": _Sound(500, 1850, 2550, 0.9),
    "i": _Sound(300, 2250, 2950, 0.7),
    "o": _Sound(500, 900, 2450, 0.9),
    "u": _Sound(320, 780, 2300, 0.7),
}
_CONTINUANTS = {
    "m": _Sound(250, 1000, 2200, 0.25),
    "n": _Sound(250, 1600, 2600, 0.25),
    "l": _Sound(350, 1300, 2800, 0.45),
    "r": _Sound(400, 1350, 1900, 0.3),
    "w": _Sound(300, 650, 2200, 0.45),
    "y": _Sound(270, 2250, 3000, 0.45),
    "s": _Sound(noise=0.2, hiss=6000),
    "z": _Sound(voice=0.15, noise=0.12, hiss=5500),
    "ʃ": _Sound(second=1900, noise=0.25),
    "f": _Sound(second=1000, noise=0.06, hiss=5000),
    "h": _Sound(noise=0.06, hiss=1500),
}
# Where each stop leads the second formant, and where its burst is.
_STOPS = {"pb": (850, 900), "td": (1700, 4200), "cj": (2100, 3000), "kg": (1900, 1900)}


def _sounds(word: str) -> Iterator[tuple[_Sound, float]]:
    """Each with its share of the time. The last vowel but one is long."""
    letters = word.lower().replace("sh", "ʃ").replace("ch", "cʃ")
    stressed = [at for at, letter in enumerate(letters) if letter in _VOWELS][-2:-1]
    for at, letter in enumerate(letters):
        if letter in _VOWELS:
            yield _VOWELS[letter], 2.2 if at in stressed else 1.3
        elif letter in _CONTINUANTS:
            yield _CONTINUANTS[letter], 0.9
        for pair, (second, burst) in _STOPS.items():
            if letter in pair:
                yield _Sound(200, second, voice=0.08 * pair.index(letter), hiss=burst), 0.75
                yield _Sound(300, second, noise=0.2, hiss=burst), 0.25


def _track(sentences: Sequence[Words], times: Samples) -> list[Samples]:
    """Each field of `_Sound` at these times."""
    marks: list[tuple[float, _Sound]] = []
    for word, (start, end) in (timed for words in sentences for timed in words):
        sounds = list(_sounds(word))
        unit, time = (end - start) / (sum(share for _, share in sounds) or 1), float(start)
        marks.append((start, _Sound()))
        for sound, share in sounds:
            marks += [(time + unit * share * part, sound) for part in (0.25, 0.75)]
            time += unit * share
        marks.append((end, _Sound()))
    moments, values = [time for time, _ in marks], np.array([sound for _, sound in marks])
    return [np.interp(times, moments, column) for column in values.T]


def _buzz(sentences: Sequence[Words], length: int) -> Samples:
    """Its pitch falls in each sentence."""
    edges = [time for words in sentences for time in (words[0][1][0], words[-1][1][1])]
    pitch = np.interp(np.arange(length) * 1000 / _RATE, edges, [135, 95] * len(sentences))
    return 1 - 2 * (np.cumsum(pitch / _RATE) % 1)


def _spectra(samples: Samples) -> NDArray[np.complex128]:
    frames = np.lib.stride_tricks.sliding_window_view(samples, _FRAME)[::_HOP]
    return np.fft.rfft(frames * np.hanning(_FRAME))


def spoken(sentences: Sequence[Words]) -> bytes:
    """A WAV file with each word in its stretch of time."""
    count = (sentences[-1][-1][1][1] + 600) * _RATE // 1000 // _HOP
    length, hertz = (count + 1) * _HOP, np.fft.rfftfreq(_FRAME, 1 / _RATE)
    track = _track(sentences, (np.arange(count) + 1.0) * _HOP * 1000 / _RATE)
    *formants, voice, noise, hiss = (values[:, None] for values in track)
    voiced = _spectra(_buzz(sentences, length)) * voice
    for formant in (*formants, np.array(3600.0)):
        voiced /= np.abs(1 - (hertz / formant) ** 2 + 1j * hertz * 130 / formant**2)
    hissed = _spectra(np.random.default_rng(0).normal(0, 8, length)) * noise
    frames = np.fft.irfft(voiced + hissed * np.exp(-(((hertz - hiss) / 1100) ** 2)))
    samples = (frames[1:, :_HOP] + frames[:-1, _HOP:]).ravel()
    samples = np.pad(samples * 24_000 / np.abs(samples).max(), (_HOP, 0))
    with wave.open(content := io.BytesIO(), "wb") as file:
        file.setparams((1, 2, _RATE, 0, "NONE", ""))
        file.writeframes(samples.astype(np.int16).tobytes())
    return content.getvalue()
