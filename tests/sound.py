"""Small recordings, and texts that link to them."""

import io
from xml.sax.saxutils import quoteattr

import numpy as np
import soundfile

from tests.igts import glossed

RATE = 8000
SPANS = ((200, 600), (800, 1200), (1400, 1800))


def tones(spans=SPANS, length=2000, format_="WAV", channels=1):
    """Silent but for a tone in each of these spans of milliseconds."""
    samples = np.zeros((length * RATE // 1000, channels))
    for start, end in spans:
        frames = np.arange(start * RATE // 1000, end * RATE // 1000)
        samples[frames, -1] = 0.25 * np.sin(frames * np.pi / 4)
    soundfile.write(content := io.BytesIO(), samples, RATE, format=format_)
    return content.getvalue()


def timed_text(*links, spans=SPANS):
    """A Xigt file of one text. A link is an address, or the attributes of a `<meta>`."""
    entries = ""
    for link in links:
        own = {"url": link} if isinstance(link, str) else link
        entries += f'<meta type="media"{"".join(f" {n}={quoteattr(v)}" for n, v in own.items())}/>'
    igts = "".join(
        glossed("mika tolu-mi", "dog run-PST", id_=f"i{number}")
        .replace("<igt ", f'<igt start-time="{start}" end-time="{end}" ')
        .replace('<item id="w2"', f'<item id="w2" start-time="{end - 200}" end-time="{end}"')
        for number, (start, end) in enumerate(spans, 1)
    )
    return f"<xigt-corpus><metadata>{entries}</metadata>{igts}</xigt-corpus>".encode()
