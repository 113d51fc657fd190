"""Print each figure of speed and memory beside its peer, from one run."""

import compileall
import json
import os
import platform
import tempfile
from pathlib import Path

import click
from playwright.sync_api import sync_playwright

from bench import convert
from bench.browser import Session, session
from bench.corpora import ROOT, build, editable_item, seed
from bench.peers import xigt_library
from bench.processes import BIN, timed
from bench.rows import row
from scripts.chromium import QUIET, installed

SMALL, MEDIUM, LARGE = 1500, 15_000, 157_144


def _report(path: Path, count: int, ours: Session, smallest: Session) -> None:
    def target(most: float, at: int = LARGE) -> float | None:
        return most if count == at else None

    script = path.with_suffix(".jsonl")
    script.write_text(
        json.dumps({"igt": "i1", "op": "set_text", "item": editable_item(), "text": "x"})
    )
    edit = timed([BIN / "xigtedit", "edit", path, path.with_suffix(".out"), "--commands", script])
    xigt = xigt_library(path)
    print(f"{count:,} IGTs, {path.stat().st_size / 1e6:.0f} MB: ours, the peer's, and their ratio")
    row("Start to first IGT / xigt loads", ours.start, xigt.load, target(1 / 40))
    row(
        "xigtedit edit / xigt loads and dumps",
        edit,
        xigt.load + xigt.dump,
        target(1 / 80) or target(1 / 20, MEDIUM),
    )
    row("Saving / a copy with fsync", ours.save, ours.copy, target(2))
    row("Peak memory / xigt's", ours.memory, xigt.memory, target(1 / 20), "MB")
    row("Enter to repaint, 95th percentile / 50 ms", ours.typing, 0.05, target(1))
    row("The same / at the smallest size", ours.typing, smallest.typing, target(1.5))
    row("The same while indexing / 100 ms", ours.typing_while_indexing, 0.1, target(1))
    row("The same while saving / 100 ms", ours.typing_while_saving, 0.1, target(1))
    row("Indexing / xigt loads", ours.indexing, xigt.load, target(1 / 2))
    row("First page of a word search, slowest of 4 / 200 ms", ours.search, 0.2, target(1))
    if count <= MEDIUM:
        check, validate = (
            timed([BIN / "xigtedit", "check", path]),
            timed([BIN / "xigt", "validate", path]),
        )
        row("xigtedit check / xigt validate", check, validate, target(1 / 3, MEDIUM))


@click.command()
@click.argument("sizes", nargs=-1, type=int)
def main(sizes: tuple[int, ...]) -> None:
    """SIZES are numbers of IGTs. At the largest default, the peer needs about 7 GB.

    Without them, the conversions are measured too.
    """
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, IGTs from {seed().name}")
    compileall.compile_dir(ROOT / "xigtedit", quiet=1)  # as installing does
    sessions = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=installed(), args=QUIET)
        for count in sorted(sizes or (SMALL, MEDIUM, LARGE)):
            with tempfile.TemporaryDirectory() as folder:
                path = build(Path(folder, "corpus.xml"), count)
                sessions.append(session(browser, path))
                _report(path, count, sessions[-1], sessions[0])
    if not sizes:
        convert.report()


if __name__ == "__main__":
    main()
