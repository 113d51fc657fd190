"""A sample of one tier, marker or column, and what can be seen in it alone."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeVar

from xigtedit.formats.evidence.languages import UNSPACED, language_of

T = TypeVar("T")

SAMPLED = 48
"""How many records are looked at, and `FEW` more of each line, since it may be rarely filled."""
FEW = 6

_LONGEST = 1500
_MARKS = "-=~–‐‑"
_BOUNDARY = re.compile(f"[{_MARKS}<>]+")
_JOINT = re.compile(rf"(?<=[{_MARKS}])\t|\t(?=[{_MARKS}])")
_ALNUM = re.compile(r"[^\W_]")
_STOPS = re.compile(rf"""[{_MARKS}\s.,;:!?¿¡"“”«»„'‘’`()\[\]<>/\\_*…—।،。，]+""")
_LABEL = re.compile(
    r"[123](?:sg|pl|du|s|p|d)\w{0,4}|nom|acc|dat|gen|erg|abs|loc|obl|pst|prs|fut|pl|sg|neg|def|pfv"
    r"|ipfv|poss|caus|impf?|pres|refl|cop|aor|ptcp|cvb|nmlz|irr|inf|[ᴀ-ᴢꜱꜰɢɪʟɴʀʙʜʏ\d]{2,}"
)
# As in `go.out`, `to_help` and `girl:F`.
_JOINED = re.compile(r"[^\W\d_]{2}[._][^\W\d_]+|[a-z]:[A-Z]\w*")
_CLASS = re.compile(
    r"n|v|v[it]r?|adj|adv|pro|pron|prn|pr|pn|pp|det|dem|num|part|prt|ptcl?|[cs]?conj|conn|prep|post"
    r"|postp|adp|interj|intj|noun|verb|propn|npr|nprop|aux|cop|sfx|pfx|suff?|suffix|prefix|clitic"
    r"|punct|adjective|adverb|pronoun|particle|nom|verbe|sust|verbo|сущ|гл|глаг|прил|мест|нар|част"
)


def spread(items: Sequence[T], count: int = SAMPLED) -> Sequence[T]:
    """At most so many, evenly from first to last."""
    if len(items) <= count:
        return items
    return [items[at * (len(items) - 1) // (count - 1)] for at in range(count)]


def share(items: Collection[T], test: Callable[[T], object]) -> float:
    return sum(bool(test(item)) for item in items) / (len(items) or 1)


def scaled(value: float, low: float, high: float) -> float:
    """0 up to `low`, and 1 from `high`."""
    return min(1, max(0, (value - low) / (high - low)))


def is_running_text(values: Collection[str]) -> bool:
    return share(values, _has_words) > 0.4


def _has_words(text: str) -> bool:
    least = 2 if text.endswith(tuple("。！？།။។")) else 8
    return len(text.split()) > 1 or len(UNSPACED.findall(text)) > least


def is_class(label: str) -> bool:
    return _CLASS.fullmatch(label.lower()) is not None


def _is_label(piece: str) -> bool:
    return (len(piece) > 1 and piece.isupper()) or _LABEL.fullmatch(piece.lower()) is not None


class Counts(NamedTuple):
    """`tolu -mi ,` has three tokens, one word and two morphemes."""

    tokens: int
    words: int
    morphemes: int


@dataclass(eq=False)
class Line:
    """`cells` has its texts in each sampled record, and `hint` is what its name suggests.

    A line `is_cut` if the file itself divides it into tokens, one to a cell.
    """

    name: str
    hint: str = ""
    cells: dict[Hashable, list[str]] = field(default_factory=dict)
    is_cut: bool = False
    parent: "Line | None" = None

    @classmethod
    def of(cls, values: Sequence[str]) -> "Line":
        """A sample of some values, with each as a record."""
        return cls("", cells={at: [value] for at, value in enumerate(spread(values))})

    def add(self, record: Hashable, text: str) -> None:
        if text := text.strip():
            self.cells.setdefault(record, []).append(text[:_LONGEST])

    def is_under(self, other: "Line") -> bool:
        return self.parent is not None and (self.parent is other or self.parent.is_under(other))

    @cached_property
    def texts(self) -> dict[Hashable, str]:
        return {record: " ".join(cells)[:_LONGEST] for record, cells in self.cells.items()}

    @cached_property
    def tokens(self) -> dict[Hashable, list[str]]:
        if self.is_cut:
            return {record: cells[:200] for record, cells in self.cells.items()}
        return {
            record: re.split(r"\s*\t\s*", text) if "\t" in text else text.split()
            for record, text in self.texts.items()
        }

    @cached_property
    def words(self) -> dict[Hashable, list[str]]:
        """With affixes joined to their hosts, and without punctuation."""
        return {
            record: [*filter(_ALNUM.search, _JOINT.sub("", "\t".join(tokens)).split("\t"))]
            for record, tokens in self.tokens.items()
        }

    @cached_property
    def shapes(self) -> dict[Hashable, list[int]]:
        """How many morphemes each word shows."""
        return {
            record: [len([*filter(None, _BOUNDARY.split(word))]) for word in words]
            for record, words in self.words.items()
        }

    @cached_property
    def counts(self) -> dict[Hashable, Counts]:
        return {r: Counts(len(self.tokens[r]), len(s), sum(s)) for r, s in self.shapes.items()}

    @cached_property
    def trigrams(self) -> dict[Hashable, set[str]]:
        found = {}
        for record, text in self.texts.items():
            plain = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", text.lower())))[:150]
            found[record] = {plain[at : at + 3] for at in range(max(len(plain) - 2, bool(plain)))}
        return found

    @cached_property
    def pieces(self) -> dict[Hashable, list[str]]:
        """What stands between spaces, separators and punctuation."""
        return {r: [*filter(None, _STOPS.split(text))] for r, text in self.texts.items()}

    @cached_property
    def vocabulary(self) -> Counter[str]:
        return Counter(piece.lower() for pieces in self.pieces.values() for piece in pieces)

    @cached_property
    def language(self) -> tuple[str, float]:
        return language_of(self.vocabulary)

    @property
    def prose(self) -> float:
        """From 0 to 1, how clearly it is in one of the usual languages of translation."""
        return self.language[1]

    @cached_property
    def is_capitals(self) -> bool:
        """As the signs of a sign language are written."""
        pieces = [p for own in self.pieces.values() for p in own if p.lower() != p.upper()]
        return share(pieces, str.isupper) > 0.85

    @cached_property
    def labels(self) -> float:
        """From 0 to 1, how clearly it has grammatical labels, as `run-PST` and `1sg` are."""
        pieces = Counter(piece for own in self.pieces.values() for piece in own)
        if self.is_capitals:
            found = [n for piece, n in pieces.items() if _LABEL.fullmatch(piece.lower())]
            return scaled(sum(found) / pieces.total(), 0.2, 0.5)
        found = [n for piece, n in pieces.items() if _is_label(piece)]
        if found:  # by themselves, such full stops may part syllables
            found += Counter(_JOINED.findall(" ".join(self.texts.values()))).values()
        # One or two that keep coming are rather a name, a code of transcription, or a word.
        variety = min(1, len(found) / min(5, 1 + pieces.total() // 25))
        return variety * scaled(sum(found) / (pieces.total() or 1), 0.04, 0.16)

    @cached_property
    def classes(self) -> float:
        """The share of its tokens that name a word class."""
        tokens = [t for own in self.tokens.values() for t in own if _ALNUM.search(t)]
        names = [re.split(r"[-=:.( ]", token.strip(_MARKS).lower())[0] for token in tokens]
        known = [name for name in names if _CLASS.fullmatch(name)]
        return len(known) / len(names) if len(set(known)) >= min(2, len(names)) > 0 else 0

    @cached_property
    def is_numbering(self) -> bool:
        """Names, times and dates differ mostly in their digits, unlike words with tone numbers."""
        values = [cell for cells in self.cells.values() for cell in cells]
        if share(values, re.compile(r"\d").search) < 0.85:
            return False
        if len(values) < 3 and all(len(re.findall(r"[^\W\d]\d", v)) > 1 for v in values):
            return False
        patterns = {re.sub(r"\d+[a-z]?\b|\d+", "", value) for value in values}
        if len(values) == 1:
            return len(values[0].split()) <= 2 and bool(re.search(r"^\d+\b|\d\w?\W?$", values[0]))
        is_code = share(values, re.compile(r"\S*\d\d\S*|.+[-_.: ]\d+\w?").fullmatch) > 0.9
        return len(patterns) <= 1 + len(values) / 5 or (is_code and not self.is_toned)

    @property
    def is_toned(self) -> bool:
        return share(self.texts.values(), re.compile(r"(?:[^\W\d_]+[1-5]{1,3}\W?)+$").match) > 0.7

    @cached_property
    def is_unique(self) -> bool:
        return len(set(self.texts.values())) > 0.9 * len(self.texts)

    @cached_property
    def is_closed(self) -> bool:
        """Whether a few values keep coming, as speakers, genres and the phases of gestures do."""
        values = [cell for cells in self.cells.values() for cell in cells]
        kinds = len(set(values))
        if self.is_cut:
            return kinds <= min(12, len(values) / 4) or kinds <= min(25, len(values) / 15)
        return kinds <= len(values) / 3 and len(self.vocabulary) <= 3 * kinds + 2

    @cached_property
    def is_sounds(self) -> bool:
        """Whether its tokens are a letter or two each, as phones are."""
        return share([*self.vocabulary.elements()], lambda piece: len(piece) < 3) > 0.9

    @cached_property
    def is_running_text(self) -> bool:
        return is_running_text([cell for own in self.cells.values() for cell in own])

    @cached_property
    def stops(self) -> float:
        """The share of its records that end as sentences do, or stand in quotation marks."""
        return share(self.texts.values(), re.compile(r"""\w[.?!…。।]+\W?$|^[‘“`].*['’”]$""").search)

    @cached_property
    def boundaries(self) -> float:
        """How many morpheme boundaries a word shows, on average."""
        words = sum(counts.words for counts in self.counts.values())
        return sum(counts.morphemes for counts in self.counts.values()) / words - 1 if words else 0

    @cached_property
    def has_affixes(self) -> bool:
        """Whether affixes are tokens of their own, as in `tolu -mi`."""
        tokens = [token for own in self.tokens.values() for token in own]
        return share(tokens, lambda t: t[1:] and (t[0] in _MARKS or t[-1] in _MARKS)) > 0.1
