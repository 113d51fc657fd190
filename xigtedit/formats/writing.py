"""What a writer is given: the IGTs, and a place to report what its format cannot hold."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Literal

from xigtedit.formats.flattening import flattened
from xigtedit.formats.sentence import END, GLOSS, POS, SPEAKER, START, TRANSLATION, Sentence, Unit
from xigtedit.model.igt import Element, Igt, Tier, metas
from xigtedit.model.languages import language
from xigtedit.model.roles import Role, role
from xigtedit.model.suggestions import is_suggested

Feature = Literal[
    "words",
    "morphemes",
    "glosses",
    "word classes",
    "translations",
    "other rows",
    "dependencies",
    "judgments",
    "times and speakers",
    "metadata",
    "suggestions",
]

ROWS: list[Feature] = [
    "words",
    "morphemes",
    "glosses",
    "word classes",
    "translations",
    "other rows",
]
"""What any format for interlinear text can hold."""

_FEATURES: dict[str, Feature] = {
    GLOSS.type: "glosses",
    POS.type: "word classes",
    TRANSLATION.type: "translations",
}
_TIERS = {Role.LINES: "source lines", Role.LINKS: "word alignment", Role.TREE: "phrase structure"}


@dataclass
class Writing:
    """`igts` can be gone through once. `metadata` and `attributes` are the corpus's.

    `brief` asks for the lines that an example in a paper has, and no others.
    """

    igts: Iterable[Igt]
    name: str = "corpus"
    metadata: tuple[Element, ...] = ()
    attributes: dict[str, str] = field(default_factory=dict)
    losses: Counter[str] = field(default_factory=Counter)
    brief: bool = False

    def lose(self, what: str) -> None:
        """Note that one IGT had something, such as `times`, which is not written."""
        self.losses[what] += 1

    def report(self) -> list[str]:
        return [
            f"Not written: {what} ({n:,} IGT{'s' * (n != 1)})." for what, n in self.losses.items()
        ]

    def corpus_metas(self, type_: str) -> list[Element]:
        return [meta for meta in metas(self.metadata) if meta.type == type_]

    def sentences(self, keeps: Collection[Feature]) -> Iterator[Sentence]:
        """What the IGTs have beyond `keeps` is reported as lost.

        Suggestions are left out unless they are kept, so that none passes for a person's work.
        "Other rows" are fields of other types, and the second field of any type.
        """
        spoken = language(self.metadata)
        for igt in self.igts:
            sentence, left = flattened(igt, "suggestions" in keeps)
            sentence.language = sentence.language or spoken
            has = set(_features(sentence))
            if any(is_suggested(item) for tier in igt.tiers for item in tier.items):
                has.add("suggestions")
            if self.brief and _shorten(sentence):
                self.lose("the rows besides the glosses and the translation")
            for what in sorted({*has.difference(keeps), *map(_describe, left)}):
                self.lose(what)
            yield sentence


def _shorten(sentence: Sentence) -> bool:
    """Keep the translation and the finest glosses, in one language each. Whether there was more."""
    morphemes = [morpheme for word in sentence.words for morpheme in word.morphemes]
    levels: list[Sequence[Unit]] = [morphemes, sentence.words, [sentence]]
    rows = [row for units in levels for unit in units for row in unit.fields]
    kept = [
        next((row for row in rows if row.type == usual.type), None)
        for usual in (GLOSS, TRANSLATION)
    ]
    for word in sentence.words:
        if any(kept[0] in morpheme.fields for morpheme in word.morphemes):
            word.fields.clear()
    for unit in chain(*levels):
        unit.fields = {row: text for row, text in unit.fields.items() if row in kept}
    return len(rows) > sum(len(unit.fields) for unit in chain(*levels))


def _describe(tier: Tier) -> str:
    return _TIERS.get(role(tier)) or f"all or part of the {tier.type} tier {tier.id}"


def _features(sentence: Sentence) -> Iterator[Feature]:
    morphemes = [morpheme for word in sentence.words for morpheme in word.morphemes]
    units: list[Unit] = [sentence, *sentence.words, *morphemes]
    for unit in units:
        types = [row.type for row in unit.fields]
        yield from (_FEATURES.get(type_, "other rows") for type_ in types)
        if len(set(types)) < len(types):
            yield "other rows"
    timed = sentence.attributes.keys() & {START, END, SPEAKER}
    present: dict[Feature, object] = {
        "words": sentence.words,
        "morphemes": any(len(word.morphemes) > 1 for word in sentence.words),
        "dependencies": any(word.head is not None for word in sentence.words),
        "judgments": sentence.judgment,
        "times and speakers": timed,
        "metadata": sentence.metadata or sentence.attributes.keys() - timed,
    }
    yield from (feature for feature, value in present.items() if value)
