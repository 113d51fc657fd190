"""How many IGTs `clean` and `segment` gloss word by word, starting from raw lines.

    python -m bench.lines

Real documents show how many are glossed. Their examples, torn on purpose, show how many rightly.
"""

import json
import random
import re
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from bench.corpora import shared
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.igt import Igt, Item, Tier
from xigtedit.model.lines import main_tag
from xigtedit.model.network import Network
from xigtedit.odin.clean import clean
from xigtedit.odin.labels import learn_labels
from xigtedit.odin.segment import segment

# The costs were chosen with these documents in view. The others show how they carry over.
TUNING = {f"odin{n}" for n in (10, 14, 38, 104, 110, 123, 130, 134)}
FILES = "intent-1299", "intent-555", "llodifier-odin-ddo", "llodifier-odin-akk"


class Damage(NamedTuple):
    """The chance of a space after a capital and beside a sign, and what else is done."""

    capitals: float
    signs: float
    layout: str
    loses_gloss: bool = False


DAMAGES = {
    "capitals, in columns": Damage(0.35, 0.1, "columns"),
    "capitals, columns off": Damage(0.35, 0.1, "drifting"),
    "capitals, no columns": Damage(0.35, 0.1, "none"),
    "every capital, columns off": Damage(1, 0.3, "drifting"),
    "hyphens and periods, columns off": Damage(0, 0.5, "drifting"),
    "a gloss missing, in columns": Damage(0.35, 0.1, "columns", True),
    "a gloss missing, columns off": Damage(0.35, 0.1, "drifting", True),
    "a gloss missing, no columns": Damage(0.35, 0.1, "none", True),
}


def raw_igt(lines: Sequence[str]) -> Igt:
    """From lines of language and of glosses in turn."""
    items = (
        Item(f"r{at}", {"id": f"r{at}", "tag": "LG"[at % 2]}, line) for at, line in enumerate(lines)
    )
    tier = Tier("r", {"id": "r", "type": "odin", "state": "raw"}, tuple(items))
    return Igt("i", {"id": "i"}, (tier,))


def gold(paper: Path) -> list[tuple[str, str]]:
    rows = map(json.loads, paper.with_suffix(".gold.jsonl").read_text("utf-8").splitlines())
    return [(row["text"], row["gloss"]) for row in rows]


def in_paper(paper: Path) -> Iterator[Igt]:
    """The lines of a paper that its gold examples were taken from."""
    lines = [line for line in paper.read_text("utf-8").split("\n") if line.strip()]
    squeezed, at = [_squeezed(line) for line in lines], 0
    for text, gloss in gold(paper):
        for start in (*range(at + 1, len(lines)), *range(1, at + 1)):
            rest, end = _squeezed(gloss), start
            while rest and end < len(lines) and rest.startswith(squeezed[end][: len(rest)]):
                rest, end = rest[len(squeezed[end]) :], end + 2
            if not rest and _squeezed(text)[:4] in squeezed[start - 1]:
                yield raw_igt(lines[start - 1 : end - 1])
                at = start
                break


def in_file(name: str) -> Iterator[Igt]:
    text = (shared() / "xigt" / f"{name}.xml").read_text("utf-8")
    for source in re.findall(r"<igt .*?</igt>", text, re.DOTALL):
        igt = read_igt(source, "i")
        if any(main_tag(line) == "G" for line in igt.tiers[0].items):
            yield replace(igt, tiers=igt.tiers[:1], metadata=())


def _squeezed(text: str) -> str:
    return "".join(text.split())


def segmented(igts: Sequence[Igt]) -> list[Igt]:
    labels = learn_labels(map(Network, igts))
    return [segment(clean(igt, labels=labels), labels) for igt in igts]


def glosses(igt: Igt) -> list[str]:
    """The gloss of each word, which may be blank."""
    network = Network(igt)
    words, own = (network.members(key) if key in network.tiers else () for key in ("w", "gw"))
    found = {word: network.text(key) for key in own for word in network.targets(key, "alignment")}
    return [found.get(word, "") for word in words]


def coverage(igts: Sequence[Igt]) -> Counter[str]:
    rows = map(glosses, igts)
    return Counter("none" if not any(row) else "whole" if all(row) else "partly" for row in rows)


def torn(gloss: str, damage: Damage, chance: random.Random) -> str:
    def space(likelihood: float) -> str:
        return " " * (chance.random() < likelihood)

    gloss = re.sub(r"[A-Z](?=[A-Z])", lambda m: m[0] + space(damage.capitals), gloss)
    return re.sub(
        r"(?<=\w)[-=.](?=\w)|(?<=\d)(?=[A-Z])",
        lambda m: space(damage.signs) + m[0] + space(damage.signs) * bool(m[0]),
        gloss,
    )


def damaged(words: list[str], right: list[str], damage: Damage, chance: random.Random) -> Igt:
    text = line = ""
    for word, gloss in zip(words, right, strict=True):
        column = max(len(text), len(line)) if damage.layout == "columns" else len(text)
        if damage.layout == "none":
            text, line = f"{text}{word} ", f"{line}{torn(gloss, damage, chance)} ".lstrip()
            line = line.rstrip() + " " * bool(line)
        elif damage.layout == "columns":
            text = text.ljust(column) + word + " "
            line = line.ljust(column) + torn(gloss, damage, chance) + " "
        else:
            text += word.ljust(len(gloss)) + " " * chance.randint(1, 3)
            line = line.ljust(column + chance.randint(-3, 3)) + torn(gloss, damage, chance) + " "
    return raw_igt([text, line])


def examples(paper: Path, damage: Damage) -> Iterator[tuple[Igt, list[str]]]:
    """Each example that has a label and a gloss for each word, damaged, and its right glosses."""
    chance = random.Random(paper.stem)
    for text, gloss in gold(paper):
        words, right = text.split(), gloss.split()
        is_plain = all(re.search(r"\w", piece) for piece in words + right)
        if is_plain and len(words) == len(right) > 1 and re.search("[A-Z]{2}", gloss):
            if damage.loses_gloss:
                right[chance.randrange(len(right))] = ""
            yield damaged(words, right, damage, chance), right


def same(gloss: str, other: str) -> bool:
    """Whether two glosses have the same letters."""
    return re.sub(r"\W", "", gloss) == re.sub(r"\W", "", other)


def accuracy(papers: Sequence[Path], damage: Damage) -> str:
    counts = Counter[str]()
    for paper in papers:
        cases = list(examples(paper, damage))
        for igt, (_, right) in zip(segmented([igt for igt, _ in cases]), cases, strict=True):
            found = glosses(igt)
            found = found if len(found) == len(right) else [""] * len(right)
            counts.update(igts=1, right=all(map(same, found, right)), glosses=sum(map(bool, right)))
            for gloss, wanted in zip(found, right, strict=True):
                counts.update(paired=bool(gloss), wrong=bool(gloss) and not same(gloss, wanted))
    return (
        f"{counts['right'] / counts['igts']:6.1%} of {counts['igts']} IGTs right,"
        f" {counts['paired'] / counts['glosses']:6.1%} of glosses paired,"
        f" {counts['wrong'] / max(counts['paired'], 1):4.1%} of those wrongly"
    )


def main() -> None:
    papers = sorted((shared() / "harvest").glob("odin*.txt"))
    halves = {
        "tuning": [paper for paper in papers if paper.stem in TUNING],
        "held out": [paper for paper in papers if paper.stem not in TUNING],
    }
    sets = {name: [list(in_file(name))] for name in FILES}
    sets |= {f"papers, {name}": [list(in_paper(p)) for p in own] for name, own in halves.items()}
    for name, documents in sets.items():
        start = time.process_time()
        done = [igt for document in documents for igt in segmented(document)]
        speed = len(done) / (time.process_time() - start)
        print(
            f"{name}: {len(done)} IGTs, {dict(coverage(done).most_common())}, {speed:.0f} a second"
        )
    for half, own in halves.items():
        for name, damage in DAMAGES.items():
            print(f"{half}, {name + ':':34}{accuracy(own, damage)}")


if __name__ == "__main__":
    main()
