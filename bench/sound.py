"""Play from an hour of WAV in Chromium: the time to the first sound, and the memory it takes."""

import tempfile
import time
import wave
from contextlib import closing
from pathlib import Path

import numpy as np
import psutil
from playwright.sync_api import Page, sync_playwright

from bench.processes import Server
from bench.rows import row
from scripts.chromium import QUIET, installed

_RATE, _SENTENCE_SECONDS, _SENTENCES = 44_100, 4, 900
# From the key until the player's position moves.
_FIRST_SOUND = """() => new Promise((resolve) => {
  const began = performance.now();
  const at = Number(document.querySelector(".edge.start").ariaValueNow) / 1000;
  const key = { key: "p", altKey: true, bubbles: true };
  document.body.dispatchEvent(new KeyboardEvent("keydown", key));
  const timer = setInterval(() => {
    if (player.paused || player.seeking || player.currentTime <= at + 0.001) return;
    clearInterval(timer);
    resolve((performance.now() - began) / 1000);
  }, 2);
})"""
_PIECES = "() => performance.getEntriesByType('resource').filter(e => /peaks/.test(e.name)).length"


def _build(folder: Path, sentences: int) -> Path:
    """In stereo, with three seconds of noise and one of silence for each sentence."""
    folder.mkdir()
    noise = np.random.default_rng(0).integers(-8000, 8000, 6 * _RATE, dtype=np.int16)
    with wave.open(str(folder / "story.wav"), "wb") as file:
        file.setparams((2, 2, _RATE, 0, "NONE", ""))
        for _ in range(sentences):
            file.writeframesraw(noise.tobytes() + bytes(4 * _RATE))
    igts = (
        f'<igt id="i{at}" start-time="{start}" end-time="{start + 3000}">'
        '<tier id="p" type="phrases"><item id="p1">mika tolumi</item></tier></igt>\n'
        for at in range(sentences)
        for start in [at * _SENTENCE_SECONDS * 1000]
    )
    head = '<xigt-corpus><metadata><meta type="media" url="story.wav"/></metadata>\n'
    (folder / "story.xml").write_text(f"{head}{''.join(igts)}</xigt-corpus>")
    return folder


def _browser_megabytes() -> float:
    """Of all of Chromium's processes, without the pages that they share."""
    family = psutil.Process().children(recursive=True)
    own = (member for member in family if "chrom" in member.exe().lower())
    return float(sum(member.memory_full_info().uss for member in own)) / 1e6


def _play(page: Page, server: Server, sentence: int) -> float:
    page.goto(f"{server.origin}/#file=story.xml&view=text&igt=i{sentence}")
    start = sentence * _SENTENCE_SECONDS * 1000
    page.wait_for_function(f"() => document.querySelector('.edge[aria-valuenow=\"{start}\"]')")
    waited = float(page.evaluate(_FIRST_SOUND))
    page.keyboard.press("Alt+p")
    return waited


def _listen(folder: Path, sentences: int) -> dict[str, float]:
    with sync_playwright() as playwright, closing(Server(folder, folder / ".state")) as server:
        browser = playwright.chromium.launch(executable_path=installed(), args=QUIET)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.add_init_script("performance.setResourceTimingBufferSize(1e4)")
        page.goto(server.url, wait_until="commit")
        page.wait_for_function("() => document.querySelector('.cell')")
        began = time.perf_counter()
        page.wait_for_function("() => document.querySelector('.edge')")
        first = time.perf_counter() - began + _play(page, server, 0)
        later = max(_play(page, server, sentences * part // 8 - 1) for part in (4, 8, 2, 6))
        began = time.perf_counter()
        for _ in range(8):
            page.keyboard.press("Alt+o")
        page.wait_for_function(f"() => ({_PIECES})() >= {sentences * _SENTENCE_SECONDS // 30}")
        whole = time.perf_counter() - began
        page.keyboard.press("Alt+g")
        page.wait_for_timeout(8000)  # also for the server's workers to start, in both runs
        memory = {"server": server.memory.peak, "page": _browser_megabytes()}
        return {"first": first, "later": later, "whole": whole, **memory}


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        minute = _listen(_build(Path(scratch, "minute"), 15), 15)
        hour = _listen(folder := _build(Path(scratch, "hour"), _SENTENCES), _SENTENCES)
        size = (folder / "story.wav").stat().st_size / 1e6
    print(f"An hour of WAV, {size:.0f} MB, with {_SENTENCES} sentences")
    row("The text on screen to its first sound / 1 s", hour["first"], 1, 1)
    row("Key to sound elsewhere in it, slowest of 4 / 1 s", hour["later"], 1, 1)
    row("Drawing all of its waveform / a minute's", hour["whole"], minute["whole"], None)
    for part, name in {"server": "The server's peak", "page": "The browser's"}.items():
        row(f"{name} memory / with a minute", hour[part], minute[part], None, "MB")
        row("The difference / the file", max(1, hour[part] - minute[part]), size, 1 / 5, "MB")


if __name__ == "__main__":
    main()
