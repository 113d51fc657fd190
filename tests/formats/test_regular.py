"""The quick way from a regular IGT to a sentence gives just what the general way gives."""

import random

import pytest
from msgspec.structs import replace

from tests.editing.imported_samples import SAMPLES
from tests.formats.kit import Imported
from xigtedit.formats import convert, flattening
from xigtedit.formats.building import igt_from
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import reader_for
from xigtedit.formats.regular import filled
from xigtedit.formats.sentence import GLOSS, NOTE, POS, TRANSLATION, Field, Morpheme, Sentence, Word
from xigtedit.model.igt import Item
from xigtedit.model.network import Network

ROWS = [
    GLOSS,
    POS,
    TRANSLATION,
    NOTE,
    Field("glosses", "es"),
    Field("Pos"),
    Field("words"),
    Field("ds"),
]


def is_read_alike(igt):
    """False if it is not regular. `repr` shows the keys and the order of the fields too."""
    for with_guesses in (True, False):
        if not filled(quick := flattening._described(igt), igt, with_guesses):
            return False
        general = flattening._Flattener(Network(igt), with_guesses)
        assert repr(_ordered(quick)) == repr(_ordered(general.sentence()))
        assert general.used >= {tier.key for tier in igt.tiers if tier.items}
    return True


def _ordered(sentence):
    for unit in (sentence, *sentence.words, *(m for w in sentence.words for m in w.morphemes)):
        unit.guessed = sorted(unit.guessed)
    return sentence


def generated(rng):
    def text():
        pieces = rng.choices(
            ["a", "bo", "-", "=", " ", "<", ">", "."], [9, 9, 2, 1, 1, 0.2, 0.2, 1], k=4
        )
        return "".join(pieces[: rng.choice([0, *[1, 2, 4] * 5])])

    def own():
        rows = rng.sample(ROWS[: rng.choice([6] * 20 + [8])], rng.randrange(3))
        names = rng.sample(["type", "start", "head", "xigtedit-x"], rng.randrange(2))
        return {
            "fields": {row: text() for row in rows},
            "guessed": {row for row in rows if rng.random() < 0.2},
            "attributes": {name: rng.choice(["infix", "suffix", ""]) for name in names},
        }

    def word():
        marks = rng.choices(["", "-", "=", "~", "<"], [5, 5, 2, 1, 0.2], k=rng.randrange(4))
        parts = [Morpheme(text().strip("-=") or text(), mark, **own()) for mark in marks]
        form = rng.choice([text(), *(j.join(m.form for m in parts) for j in ("", "-", "="))])
        head = rng.choice([None, 0, 1, 2])
        return Word(form, parts, head, text(), rng.random() < 0.2, **own())

    words = [word() for _ in range(rng.randrange(4))]
    return Sentence(rng.choice(["", "", text()]), words, judgment=rng.choice(["", "*"]), **own())


def test_generated_sentences():
    rng = random.Random(0)
    assert sum(is_read_alike(igt_from(generated(rng), "i1")) for _ in range(1500)) > 500


@pytest.mark.parametrize("name", SAMPLES)
def test_imported_files_with_random_faults(name):
    rng, regular = random.Random(1), 0
    for igt in Imported(SAMPLES[name]).igts:
        regular += is_read_alike(igt)
        for _ in range(60):
            is_read_alike(_damaged(igt, rng))
    assert regular


def _damaged(igt, rng):
    """With one item gone, doubled, moved, or given another's reference or text."""
    tier, other = rng.choices(igt.tiers, k=2)
    items, model = list(tier.items), rng.choice(other.items)
    item = items.pop(rng.randrange(len(items)))
    name = rng.choice([name for name in model.attributes if name != "id"] or ["content"])
    changed = item.with_attributes({name: model.attributes.get(name, "w1")})
    twin = Item("x1", {**item.attributes, "id": "x1"}, item.text)
    for new in rng.choice([[], [item], [item, twin], [changed], [item.with_text(model.text)]]):
        items.insert(rng.randrange(len(items) + 1), new)
    tiers = (replace(own, items=tuple(items)) if own is tier else own for own in igt.tiers)
    return replace(igt, tiers=tuple(tiers))


@pytest.mark.parametrize("folder", ["conllu", "eaf", "flextext", "toolbox"])
def test_real_files(corpora, folder):
    paths = [p for p in (corpora / folder).iterdir() if p.suffix != ".xsd"]
    readings = [Reading(p.read_bytes(), p.name) for p in paths if p.stat().st_size < 320_000]
    igts = [igt for reading in readings for igt in convert.read(reader_for(reading), reading).igts]
    assert sum(map(is_read_alike, igts[::3])) > len(igts[::3]) / 2
