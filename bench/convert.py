"""Print the processor time and the memory of `xigtedit convert`, beside a peer's or the input."""

import compileall
import re
import sys
import tempfile
import zipfile
from collections.abc import Sequence
from itertools import cycle, islice
from pathlib import Path

import click

from bench import inputs
from bench.corpora import ROOT, build, shared
from bench.processes import BIN, Cost, cost
from bench.rows import row
from xigtedit.formats import convert
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import formats
from xigtedit.model import sources

COUNT = 10_000
_MOST_MEMORY = 20
_OF_TREES = ("svg", "brackets")
_MEASURED = [name for name, found in formats().items() if found.suffixes and name not in _OF_TREES]
_PEERS = {
    "conllu": """
import conllu, sys
with open(sys.argv[2], "w", encoding="utf-8") as out:
    for sentence in conllu.parse(open(sys.argv[1], encoding="utf-8").read()):
        out.write(sentence.serialize())
""",
    "pympi": "import pympi, sys; pympi.Eaf(sys.argv[1]).to_file(sys.argv[2])",
}


def _convert(source: Path, target: Path, *options: str) -> Cost:
    return cost([BIN / "xigtedit", "convert", source, target, *options])


def _seed(folder: Path) -> Path:
    """Real glossed sentences where they are at hand, and otherwise a sample."""
    real, seed = shared() / "flextext" / "cldflex-apalai.flextext", folder / "seed.xml"
    if not real.exists():
        return ROOT / "xigtedit" / "samples" / "turkish.xml"
    _convert(real, seed)
    # As if they were typed in the editor, and so go back to no file.
    pattern = f'<meta type="{sources.TYPE}".*?</meta>'.encode()
    seed.write_bytes(re.sub(pattern, b"", seed.read_bytes()))
    return seed


def _race(source: Path, peer: str, most: float) -> None:
    ours = _convert(source, source.with_suffix(".xml"))
    theirs = cost([sys.executable, "-c", _PEERS[peer], source, source.with_suffix(".peer")])
    what = f"Importing {source.name}, {source.stat().st_size / 1e6:.1f} MB / {peer}"
    row(what, ours.seconds, theirs.seconds, most)


def _megabytes(path: Path) -> float:
    """An archive counts as unpacked, since repeated sentences shrink to almost nothing."""
    if not zipfile.is_zipfile(path):
        return path.stat().st_size / 1e6
    with zipfile.ZipFile(path) as archive:
        return sum(member.file_size for member in archive.infolist()) / 1e6


def _weigh(what: str, files: Sequence[Path], target: Path, *options: str) -> None:
    """The memory is what the last file takes beyond the first, which has one sentence."""
    least, whole = (_convert(source, target, *options) for source in files)
    size = _megabytes(files[-1])
    what = f"{what}: {whole.seconds:.1f} s, peak {whole.megabytes:.0f} MB"
    row(what, max(whole.megabytes - least.megabytes, 0.1), size, _MOST_MEMORY, "MB")


def _weigh_format(name: str, corpora: dict[int, Path], seed: Path, folder: Path) -> None:
    format_, originals = formats()[name], list(corpora.values())
    suffix = ".zip" if ".zip" in format_.suffixes else format_.suffixes[0]
    written = [folder / f"{count}{suffix}" for count in corpora]
    if format_.write:
        _weigh(f"To {name}", originals, written[-1], "--to", name)
        _convert(originals[0], written[0], "--to", name)
    else:
        sentences = list(convert.read(formats()["xigt"], Reading(seed.read_bytes())).sentences([]))
        for count, path in zip(corpora, written, strict=True):
            inputs.MAKERS[name](path, list(islice(cycle(sentences), count)))
    if not format_.read or name == "xigt":
        return
    imported = [folder / f"{count}-imported.xml" for count in corpora]
    _weigh(f"From {name}", written, imported[-1], "--from", name)
    _convert(written[0], imported[0], "--from", name)
    if format_.write and sources.TYPE.encode() in imported[0].read_bytes():
        _weigh(f"Back to {name}", imported, folder / f"back{suffix}", "--to", name)


def report(count: int = COUNT, names: Sequence[str] = ()) -> None:
    names = names or _MEASURED
    with tempfile.TemporaryDirectory() as temporary:
        seed = _seed(folder := Path(temporary))
        corpora = {size: build(folder / f"{size}.xml", size, seed) for size in (1, count)}
        print(f"{count:,} sentences: our processor time, the peer's to read and write, their ratio")
        races = {"conllu": (inputs.treebank, "conllu", 3), "eaf": (inputs.recording, "pympi", 1)}
        for name, (real, peer, most) in races.items():
            if name in names:
                if not (source := real(folder, count)):
                    _convert(corpora[count], source := folder / f"export.{name}")
                _race(source, peer, most)
        print("Memory beyond that for one sentence, the size of the input, and their ratio")
        for name in names:
            with tempfile.TemporaryDirectory() as own:
                _weigh_format(name, corpora, seed, Path(own))


@click.command()
@click.argument("names", metavar="[FORMAT]...", nargs=-1, type=click.Choice(_MEASURED))
@click.option("--sentences", default=COUNT, show_default=True, type=click.IntRange(2))
def main(names: tuple[str, ...], sentences: int) -> None:
    """Without a FORMAT, all are measured."""
    compileall.compile_dir(ROOT / "xigtedit", quiet=1)  # as installing does
    report(sentences, names)


if __name__ == "__main__":
    main()
