"""What a writer is given: the IGTs, and a place to report what its format cannot hold."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence, Sized
from dataclasses import dataclass, field
from typing import Literal, get_args

from xigtedit.formats.flattening import flattened
from xigtedit.formats.leipzig import annotation, segmented, unmarked
from xigtedit.formats.places import Place
from xigtedit.formats.progress import Stage, counted
from xigtedit.formats.sentence import (
    END,
    GLOSS,
    POS,
    SPEAKER,
    START,
    TRANSLATION,
    Field,
    Sentence,
    Unit,
    Word,
)
from xigtedit.formats.source.shape import Cell, Shape
from xigtedit.formats.source.storing import S, record_of, shape_in
from xigtedit.formats.spool import Spool
from xigtedit.model import ratings
from xigtedit.model.igt import Element, Igt, Tier, metas
from xigtedit.model.languages import language
from xigtedit.model.roles import Role, role
from xigtedit.model.sources import Source
from xigtedit.model.suggestions import is_suggested

_Row = Literal["words", "morphemes", "glosses", "word classes", "translations", "other rows"]
_Extra = Literal["dependencies", "judgments", "times and speakers", "metadata", "suggestions"]
Feature = _Row | _Extra

ROWS: list[Feature] = list(get_args(_Row))
"""What any format for interlinear text can hold."""

_FEATURES: dict[str, Feature] = {
    GLOSS.type: "glosses",
    POS.type: "word classes",
    TRANSLATION.type: "translations",
}
_TIERS = {Role.LINES: "source lines", Role.LINKS: "word alignment", Role.TREE: "phrase structure"}
_PRINTED = (Role.MORPHEMES, Role.GLOSSES, Role.TRANSLATIONS)
_CORPUS = "the corpus’s metadata"
# Entries that go with each sentence, or that only say how to treat the corpus.
_SETTINGS = ("language", "xigtedit-")


@dataclass
class Writing:
    """`igts` can be gone through once. `metadata` and `attributes` are the corpus's.

    The rest is for printed examples. `rows` are the names of those to print, or None for all.
    Where the IGTs are not just those of one file, `places` has an entry for each that has been
    reached, and `is_excerpt` says that they are examples, and not whole texts.
    """

    igts: Iterable[Igt]
    name: str = "corpus"
    metadata: tuple[Element, ...] = ()
    attributes: dict[str, str] = field(default_factory=dict)
    losses: Counter[str] = field(default_factory=Counter)
    rows: Collection[str] | None = None
    places: list[Place | None] | None = None
    is_excerpt: bool = False
    remarks: list[str] = field(default_factory=list)
    source: Source | None = None
    """The file that the IGTs were imported from, if they go back to its format."""
    count: int = 0
    """How many IGTs there are, where `igts` cannot tell."""
    lexicon: bytes = b""
    """The LIFT file that serves the IGTs, for a format that takes it."""

    def counted(self, stage: Stage = "writing") -> Iterator[Igt]:
        """The IGTs, with progress reported."""
        count = len(self.igts) if isinstance(self.igts, Sized) else self.count
        return counted(self.igts, stage, lambda number, _: number / count if count else None)

    def spooled(self) -> Sequence[Igt]:
        """The IGTs, which from now on can be gone through again."""
        if not isinstance(self.igts, Sequence):
            self.igts = Spool(self.counted("reading"))
        return self.igts

    def shape(self, kind: type[S]) -> S | None:
        return shape_in(self.source, kind) if self.source else None

    def record(self, shape: Shape, sentence: Sentence) -> list[Cell]:
        """A sentence in a shape, and as its source had it in all that has not been edited."""
        return record_of(sentence, self.source.id if self.source else "", shape)

    def lose(self, what: str) -> None:
        """Note that one IGT had something, such as `times`, which is not written."""
        self.losses[what] += 1

    def say(self, remark: str) -> None:
        """Tell of something that is written, but not as one would expect."""
        self.remarks += [remark] * (remark not in self.remarks)

    def lose_corpus_metadata(self, but: Callable[[Element], bool] = lambda _: False) -> None:
        entries = self.corpus_details()
        if not all(map(but, entries)):
            self.losses[_CORPUS] = 1

    def lose_details(
        self, sentence: Sentence, kept: Collection[str] = (), of_corpus: bool = True
    ) -> None:
        """For a format that has no metadata above the sentence, or below it, but for `kept`."""
        if of_corpus:
            self.lose_corpus_metadata()
        units = [unit for word in sentence.words for unit in (word, *word.morphemes)]
        names = {name for unit in units for name in unit.attributes}
        if names & {START, END}:
            self.lose("times of words and morphemes")
        if names - {START, END, "type", *kept}:
            self.lose("attributes of words and morphemes")

    def lose_language_name(self, sentence: Sentence) -> None:
        """For a format that has one place for the language, and puts its code there."""
        if sentence.language and all(sentence.language):
            self.lose("the name of the language")

    def leave_out_usual_language(self, sentence: Sentence) -> None:
        """For a source that names no language, so that not every record of it changes."""
        if sentence.language and sentence.language == language(self.metadata):
            sentence.language = None
            self.say("The language is not written, since the file has no place for it.")

    def report(self) -> list[str]:
        return [
            f"Not written: {what}" + f" ({n:,} IGT{'s' * (n != 1)})" * (what != _CORPUS) + "."
            for what, n in self.losses.items()
        ] + self.remarks

    def corpus_details(self) -> list[Element]:
        """What the corpus says about itself, apart from its language and its settings."""
        return [meta for meta in metas(self.metadata) if not meta.type.startswith(_SETTINGS)]

    def corpus_metas(self, type_: str) -> list[Element]:
        return [meta for meta in metas(self.metadata) if meta.type == type_]

    def sentences(self, keeps: Collection[Feature]) -> Iterator[Sentence]:
        """What the IGTs have beyond `keeps` is reported as lost.

        Suggestions are left out unless they are kept, so that none passes for a person's work.
        "Other rows" are fields of other types, the second field of any type, a translation of less
        than the sentence, and a word's own field where it says more than those of its morphemes.
        """
        spoken = language(self.metadata)
        for igt in self.counted():
            sentence, left = flattened(igt, "suggestions" in keeps)
            sentence.language = sentence.language or spoken
            if "suggestions" not in keeps and any(
                is_suggested(item) for tier in igt.tiers for item in tier.items
            ):
                self.lose("suggestions")
            if self.rows is None:
                self._lose_features(igt, sentence, keeps)
            else:  # what was not chosen is not lost
                left = [tier for tier in left if role(tier) in _PRINTED]
            for what in sorted(set(map(_describe, left))):
                self.lose(what)
            yield sentence

    def _lose_features(self, igt: Igt, sentence: Sentence, keeps: Collection[Feature]) -> None:
        has = set(_features(sentence))
        if sentence.label != igt.id:
            has.add("metadata")
        if any(meta.type == ratings.TYPE for meta in metas(igt.metadata)):
            self.lose("ratings")
        if "metadata" not in keeps:
            self.lose_details(sentence)
        for what in sorted(has.difference(keeps)):
            self.lose(what)


def _describe(tier: Tier) -> str:
    return _TIERS.get(role(tier)) or f"all or part of the {tier.type} tier {tier.id}"


def _says_more(word: Word) -> bool:
    """The order is left aside, since the gloss of an infix may stand on either side."""
    return any(
        sorted(unmarked(text)) != sorted(unmarked(annotation(word, Field(row.type), blank="")))
        for row, text in word.fields.items()
    )


def _features(sentence: Sentence) -> Iterator[Feature]:
    morphemes = [morpheme for word in sentence.words for morpheme in word.morphemes]
    units: list[Unit] = [sentence, *sentence.words, *morphemes]
    for unit in units:
        types = [row.type for row in unit.fields]
        yield from (_FEATURES.get(type_, "other rows") for type_ in types)
        if len(set(types)) < len(types):
            yield "other rows"
    if any(unit.get(TRANSLATION) for unit in units[1:]) or any(map(_says_more, sentence.words)):
        yield "other rows"
    timed = sentence.attributes.keys() & {START, END, SPEAKER}
    present: dict[Feature, object] = {
        "words": sentence.words,
        "morphemes": any(len(w.morphemes) > 1 or segmented(w) != w.form for w in sentence.words),
        "dependencies": any(word.head is not None for word in sentence.words),
        "judgments": sentence.judgment,
        "times and speakers": timed,
        "metadata": sentence.metadata or sentence.attributes.keys() - timed,
    }
    yield from (feature for feature, value in present.items() if value)
