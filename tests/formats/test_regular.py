"""The quick way from a regular IGT to a sentence gives just what the general way gives."""

import random

from xigtedit.formats import flattening
from xigtedit.formats.building import igt_from
from xigtedit.formats.regular import filled
from xigtedit.formats.sentence import GLOSS, NOTE, POS, TRANSLATION, Field, Morpheme, Sentence, Word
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
