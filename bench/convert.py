"""Print the processor time and the memory of `xigtedit convert`, beside a peer's or the input."""

import compileall
import math
import re
import sys
import tempfile
from collections.abc import Sequence
from copy import deepcopy
from itertools import cycle, islice, product
from pathlib import Path

import click
from lxml import etree

from bench.corpora import ROOT, build, shared
from bench.processes import BIN, Cost, cost
from bench.rows import row
from xigtedit.formats.registry import formats
from xigtedit.model import sources

COUNT = 10_000
_MOST_MEMORY = 20
_OF_TREES = ("svg", "brackets")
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


def _treebank(folder: Path, corpus: Path, count: int) -> Path:
    path = folder / "treebank.conllu"
    texts = [real.read_text("utf-8") for real in sorted(shared().glob("conllu/*.conllu"))]
    blocks = [block for text in texts for block in text.strip().split("\n\n")]
    if not blocks:
        _convert(corpus, path)
        return path
    with path.open("w", encoding="utf-8") as out:
        for number, block in enumerate(islice(cycle(blocks), count), 1):
            out.write(re.sub("# sent_id = .*", f"# sent_id = s{number}", block) + "\n\n")
    return path


def _recording(folder: Path, corpus: Path, count: int) -> Path:
    """A real ELAN file, said again and again until it has so many sentences."""
    path, real = folder / "recording.eaf", shared() / "eaf" / "ijal-lokono.eaf"
    if not real.exists():
        _convert(corpus, path)
        return path
    root = etree.parse(real).getroot()
    length = max(int(slot.get("TIME_VALUE", "0")) for slot in root.iter("TIME_SLOT")) + 1000
    times = math.ceil(count / len(next(root.iter("TIER"))))
    for parent in list(root.iter("TIME_ORDER", "TIER")):
        for number, child in product(range(1, times), list(parent)):
            parent.append(copy := deepcopy(child))
            for element in copy.iter():
                for name, value in element.items():
                    if name == "TIME_VALUE":
                        element.set(name, str(int(value) + number * length))
                    elif name.startswith(("ANNOTATION_", "TIME_SLOT_", "PREVIOUS_")):
                        element.set(name, re.sub(r"\d+", rf"{number}0000\g<0>", value))
    root.getroottree().write(path, encoding="UTF-8", xml_declaration=True)
    return path


def _race(source: Path, peer: str, most: float | None) -> None:
    ours = _convert(source, source.with_suffix(".xml"))
    theirs = cost([sys.executable, "-c", _PEERS[peer], source, source.with_suffix(".peer")])
    what = f"Importing {source.name}, {source.stat().st_size / 1e6:.1f} MB / {peer}"
    row(what, ours.seconds, theirs.seconds, most)


def _weigh(what: str, sources: Sequence[Path], target: Path, *options: str) -> None:
    """The memory is what the last source takes beyond the first, which has one sentence."""
    least, whole = (_convert(source, target, *options) for source in sources)
    size = sources[-1].stat().st_size / 1e6
    what = f"{what}: {whole.seconds:.1f} s, peak {whole.megabytes:.0f} MB"
    row(what, max(whole.megabytes - least.megabytes, 0.1), size, _MOST_MEMORY, "MB")


def _weigh_format(name: str, corpora: Sequence[Path]) -> None:
    format_, folder = formats()[name], corpora[0].parent / name
    folder.mkdir()
    suffix = format_.suffixes[-1] if name == "cldf" else format_.suffixes[0]
    written = [folder / (corpus.stem + suffix) for corpus in corpora]
    _weigh(f"To {name}", corpora, written[-1], "--to", name)
    if not format_.read:
        return
    _convert(corpora[0], written[0], "--to", name)
    imported = [folder / f"{corpus.stem}-imported.xml" for corpus in corpora]
    _weigh(f"From {name}", written, imported[-1])
    _convert(written[0], imported[0])
    if sources.TYPE.encode() in imported[0].read_bytes():
        _weigh(f"Back to {name}", imported, folder / f"back{suffix}", "--to", name)


def report(count: int = COUNT, names: Sequence[str] = ()) -> None:
    written = [n for n, f in formats().items() if f.write and f.suffixes and n not in _OF_TREES]
    with tempfile.TemporaryDirectory() as temporary:
        seed = _seed(folder := Path(temporary))
        corpora = [build(folder / f"{size}.xml", size, seed) for size in (1, count)]
        print(f"{count:,} sentences: our processor time, the peer's to read and write, their ratio")
        if "conllu" in (names or written):
            _race(_treebank(folder, corpora[-1], count), "conllu", 3)
        if "eaf" in (names or written):
            _race(_recording(folder, corpora[-1], count), "pympi", 1)
        print("Memory beyond that for one sentence, the size of the input, and their ratio")
        for name in written:
            if name in (names or written):
                _weigh_format(name, corpora)


@click.command()
@click.argument("names", metavar="[FORMAT]...", nargs=-1, type=click.Choice(list(formats())))
@click.option("--sentences", default=COUNT, show_default=True, type=click.IntRange(2))
def main(names: tuple[str, ...], sentences: int) -> None:
    """Without a FORMAT, all that can be written are measured."""
    compileall.compile_dir(ROOT / "xigtedit", quiet=1)  # as installing does
    report(sentences, names)


if __name__ == "__main__":
    main()
