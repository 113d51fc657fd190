"""Read an IGT as a sentence without following references, where it is as regular as an import.

That is one sentence, its words, their morphemes, and rows with one item to each. This is many times
quicker than `flattening`, which takes all other IGTs, and which the tests hold it equal to.
"""

from collections.abc import Mapping
from functools import lru_cache

from xigtedit.formats.sentence import Field, Morpheme, Sentence, Unit, Word
from xigtedit.model.expressions import parse
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Igt, Item, Tier, is_id
from xigtedit.model.roles import Role, role
from xigtedit.model.separators import INFIX, SEPARATOR
from xigtedit.model.stretches import locate_spellings
from xigtedit.model.suggestions import SUGGESTED
from xigtedit.model.tokens import SEPARATORS, Range

TYPES = {Role.GLOSSES: "glosses", Role.POS: "pos", Role.TRANSLATIONS: "translations"}

_NAMING = frozenset({*REFERENCE_ATTRIBUTES, "lex"})
_DESCRIBING = frozenset({"id", "type", "lang", "name"})
_REFERENCES = {
    Role.PHRASES: set[str](),
    Role.WORDS: {"segmentation"},
    Role.MORPHEMES: {"segmentation"},
    Role.DEPENDENCIES: {"dep", "head"},
    **{kind: {"alignment"} for kind in (*TYPES, Role.OTHER)},
}
_is_id = lru_cache(4096)(is_id)


class _Irregular(Exception):
    pass


def filled(sentence: Sentence, igt: Igt, with_guesses: bool) -> bool:
    """Give a sentence what the tiers say. If they are not regular, it is left half filled."""
    try:
        _Filler(sentence, with_guesses).fill(igt)
    except (_Irregular, KeyError):
        return False
    return True


@lru_cache(4096)
def _kind(attributes: tuple[tuple[str, str], ...]) -> tuple[Role, Field, frozenset[str]]:
    """A tier's role, its row, and the references that its items must not have."""
    tier = Tier("", own := dict(attributes))
    kind = role(tier)
    if {n for n in own.keys() - _DESCRIBING if not n.startswith("xigtedit-")} != _REFERENCES[kind]:
        raise _Irregular
    if tier.type == "gloss-words":  # has the grain of words wherever it stands
        raise _Irregular
    row = Field(TYPES.get(kind) or tier.type or tier.id, own.get("lang", ""), own.get("name", ""))
    return kind, row, (_NAMING | own.keys() - _DESCRIBING) - _REFERENCES[kind]


@lru_cache(1 << 15)
def _part(expression: str) -> tuple[str, Range | None]:
    spans = parse(expression) or ()
    if len(spans) != 1:
        raise _Irregular
    if not spans[0].bounds:
        return spans[0].id, None
    start, end = spans[0].bounds
    if not (isinstance(start, int) and isinstance(end, int) and 0 <= start <= end):
        raise _Irregular
    return spans[0].id, (start, end)


def _own(attributes: Mapping[str, str]) -> dict[str, str]:
    if len(attributes) == 2:
        return {}
    return {
        name: value
        for name, value in attributes.items()
        if name != "id" and name != "segmentation" and not name.startswith("xigtedit-")
    }


class _Filler:
    """A reference to anything unexpected raises a `KeyError`."""

    def __init__(self, sentence: Sentence, with_guesses: bool) -> None:
        self._sentence, self._with_guesses = sentence, with_guesses
        self._texts: dict[str, str] = {}
        self._words: dict[str, Word] = {}
        self._units: dict[str, Mapping[str, Unit]] = {}
        self._roles: dict[Role, str] = {}

    def fill(self, igt: Igt) -> None:
        for tier in igt.tiers:
            kind, row, foreign = _kind(tuple(tier.attributes.items()))
            names = set[str]().union(*[item.attributes for item in tier.items])
            if not names.isdisjoint(foreign):
                raise _Irregular
            if not tier.items:
                continue
            if kind is Role.OTHER or kind in TYPES:
                self._add_row(tier, kind, row, SUGGESTED in names)
            elif self._roles.setdefault(kind, tier.key) != tier.key:
                raise _Irregular
            elif kind is Role.DEPENDENCIES:
                self._add_arcs(tier, SUGGESTED in names)
            else:
                self._add_units(tier, kind)
        if not self._sentence.text:
            raise _Irregular

    def _add_units(self, tier: Tier, kind: Role) -> None:
        if not all(i.key == i.attributes["id"] and _is_id(i.key) for i in tier.items):
            raise _Irregular
        if kind is Role.MORPHEMES:
            self._units[tier.key] = self._morphemes(tier)
        elif kind is Role.WORDS:
            self._units[tier.key] = self._words = {i.key: self._word(i) for i in tier.items}
            self._sentence.words = list(self._words.values())
        else:
            self._texts = {item.key: item.text or "" for item in tier.items}
            if len(self._texts) > 1:
                raise _Irregular
            self._units[tier.key] = {tier.items[0].key: self._sentence}
            self._sentence.text = " ".join((tier.items[0].text or "").split())
            self._sentence.lang = tier.attributes.get("lang", "")
            self._sentence.judgment = tier.items[0].attributes.get("judgment", "")

    def _word(self, item: Item) -> Word:
        parent, place = _part(item.attributes["segmentation"])
        whole, form = self._texts[parent], item.text
        if form is None:
            form = whole[place[0] : place[1]] if place else whole
        return Word(form, attributes=_own(item.attributes), key=item.key)

    def _morphemes(self, tier: Tier) -> dict[str, Morpheme]:
        groups: dict[str, list[tuple[Item, Range | None]]] = {}
        for item in tier.items:
            parent, place = _part(item.attributes["segmentation"])
            groups.setdefault(parent, []).append((item, place))
        found = {}
        for key, group in groups.items():
            word = self._words[key]
            word.is_guess = all(SUGGESTED in item.attributes for item, _ in group)
            morphemes = _divided(word.form, group)
            found.update({morpheme.key: morpheme for morpheme in morphemes})
            word.morphemes = morphemes if self._with_guesses or not word.is_guess else []
        return found

    def _add_row(self, tier: Tier, kind: Role, row: Field, has_guesses: bool) -> None:
        parent = tier.attributes["alignment"]
        units = self._units[parent]
        is_line = kind is Role.TRANSLATIONS or parent == self._roles[Role.PHRASES]
        is_bare = kind is Role.GLOSSES and parent == self._roles.get(Role.MORPHEMES)
        for item in tier.items:
            unit, text = units[item.attributes["alignment"]], item.text
            if not text or row in unit.fields:
                raise _Irregular
            if has_guesses and SUGGESTED in item.attributes:
                if not self._with_guesses:
                    continue
                unit.guessed.add(row)
            if is_bare:
                text = text.strip(SEPARATORS) or text
            if text := " ".join(text.split()) if is_line else text.strip():
                unit.fields[row] = text

    def _add_arcs(self, tier: Tier, has_guesses: bool) -> None:
        numbers = {key: at for at, key in enumerate(self._words, 1)}
        for item in tier.items:
            if has_guesses and SUGGESTED in item.attributes and not self._with_guesses:
                continue
            word, head = self._words[item.attributes["dep"]], item.attributes.get("head")
            if word.head is not None:
                raise _Irregular
            word.head, word.relation = 0 if head is None else numbers[head], item.text or ""


def _divided(whole: str, group: list[tuple[Item, Range | None]]) -> list[Morpheme]:
    """Either all the morphemes select their text, in order, or all spell it out."""
    places = [place for _, place in group]
    texts = [whole[at[0] : at[1]] for item, at in group if at and item.text is None]
    if len(texts) < len(group):
        texts = [item.text for item, at in group if item.text and not at]
        if len(texts) < len(group):
            raise _Irregular
        places = locate_spellings(whole, texts, 0, len(whole), whole_words=False)
    morphemes, last = list[Morpheme](), 0
    for (item, _), text, place in zip(group, texts, places, strict=True):
        start, end = place or (last, last)
        mark = item.attributes.get(SEPARATOR, "")
        shown = whole[start - 1 : start] if start < end else ""
        if start < last or end > len(whole) or INFIX in (mark, shown):
            raise _Irregular
        if text.strip(SEPARATORS) != text:
            raise _Irregular
        mark = mark or (shown if shown in SEPARATORS else "") or ("-" if morphemes else "")
        morphemes.append(Morpheme(text, mark, attributes=_own(item.attributes), key=item.key))
        last = start
    return morphemes
