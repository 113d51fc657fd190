"""Build the tiers and spans of an IGT from a sentence."""

import re
from collections.abc import Container, Sequence
from functools import lru_cache
from itertools import chain, count, groupby
from string import ascii_lowercase

from xigtedit.formats.infixes import mark_infixes
from xigtedit.formats.sentence import Field, Morpheme, Sentence, Unit, Word
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Element, Igt, Item, Tier
from xigtedit.model.languages import with_language
from xigtedit.model.limits import is_name
from xigtedit.model.separators import INFIX, SEPARATOR
from xigtedit.model.stretches import locate_spellings
from xigtedit.model.suggestions import SUGGESTED
from xigtedit.model.tokens import Grain, Range, has_letter, typed_parts

LABEL = "label"

_USUAL_IDS = {
    ("glosses", "m"): "g",
    ("glosses", "w"): "gw",
    ("glosses", "p"): "gl",
    ("translations", "p"): "t",
}
# An item's own attribute of such a name would be taken for a reference.
_RESERVED = {"id", *REFERENCE_ATTRIBUTES}
_BOUNDARY = re.compile(r"(?<=.)[-=~<>](?=.)")
_OPENS, _CLOSES = "([{«‹“‘¿¡„", ")]}»›”’.,;:!?…،؟।。、，"


def igt_from(sentence: Sentence, id_: str, ranks: dict[Field, int] | None = None) -> Igt:
    """`ranks` gathers the rows of a file, so that like rows keep one order in all its IGTs."""
    text = sentence.text or spaced([word.form for word in sentence.words])
    builder = _Builder({} if ranks is None else ranks)
    builder.add_sentence(text, sentence)
    words = builder.add_words(text, sentence.words)
    builder.add_fields("m", builder.add_morphemes(words))
    builder.add_fields("w", words)
    builder.add_fields("p", [("p1", sentence)])
    builder.add_arcs(words)
    metadata = block(sentence.metadata)
    if sentence.language:
        metadata = with_language(metadata, *sentence.language)
    label = {LABEL: sentence.label} if sentence.label not in ("", id_) else {}
    return Igt(
        id_, {"id": id_, **label, **_safe(sentence.attributes)}, tuple(builder.tiers), metadata
    )


def block(entries: Sequence[Element]) -> tuple[Element, ...]:
    return (Element("0", {}, "metadata", None, tuple(entries)),) if entries else ()


def spaced(forms: Sequence[str]) -> str:
    """A sentence from its words and punctuation."""
    parts, is_open = [], True
    for form in filter(None, forms):
        is_mark = not has_letter(form)
        parts.append(form if is_open or (is_mark and form[0] in _CLOSES) else f" {form}")
        is_open = is_mark and form[-1] in _OPENS
    return "".join(parts)


def _safe(attributes: dict[str, str]) -> dict[str, str]:
    return {_safe_name(name): value for name, value in attributes.items() if value}


@lru_cache(1024)
def _safe_name(name: str) -> str:
    is_safe = is_name(name) and ":" not in name and name not in _RESERVED
    return name if is_safe else f"x-{_slug(name)}"


def _slug(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9_]+", "-", name).strip("-")


def _selection(id_: str, ranges: Sequence[Range]) -> str:
    return f"{id_}[{'+'.join([f'{start}:{end}' for start, end in ranges])}]"


def _places(word: Word) -> list[tuple[Range, ...]] | None:
    """Where each morpheme stands, but only if together they spell the word."""
    forms = [morpheme.form for morpheme in word.morphemes]
    if forms == [word.form] and INFIX not in word.form:
        return [((0, len(word.form)),)] if word.form else None
    shown = list(typed_parts(word.form, Grain.MORPHEME))
    if forms == ["".join(word.form[a:b] for a, b in ranges) for ranges in shown]:
        return shown
    places, cursor = list[tuple[Range, ...]](), 0
    for form in forms:
        at = word.form.find(form, cursor)
        if at < 0 or not form or has_letter(word.form[cursor:at]):
            return None
        places.append(((at, cursor := at + len(form)),))
    return None if has_letter(word.form[cursor:]) else places


def _word_places(text: str, words: Sequence[Word]) -> list[Range | None]:
    """Words that are written as one share a place."""
    if any(word.token for word in words):
        runs = [list(run) for _, run in groupby(words, key=lambda word: word.token or object())]
        tokens = [Word(first.token[1] if first.token else first.form) for first, *_ in runs]
        return [at for run, at in zip(runs, _word_places(text, tokens), strict=True) for _ in run]
    forms = [word.form for word in words]
    places = locate_spellings(text, forms, 0, len(text), whole_words=False)
    if all(places):
        return places
    # A word may show the boundaries of its morphemes, where the sentence does not.
    forms = [form if form in text else _BOUNDARY.sub("", form) for form in forms]
    # If one is missing, a short word could have been found inside a longer one.
    return locate_spellings(text, forms, 0, len(text), whole_words=True)


def _free_tier_id(type_: str, parent: str, taken: Container[str]) -> str:
    """None ends in a digit, so the ids of two tiers' items cannot meet."""
    usual = _USUAL_IDS.get((type_, parent)) or f"{parent}-{_slug(type_) or 'x'}"
    usual += "_" * usual[-1].isdigit()
    endings = chain([""], map("_{}".format, ascii_lowercase[1:]), map("_{}_".format, count(1)))
    return next(usual + ending for ending in endings if usual + ending not in taken)


@lru_cache(4096)
def _tiers_for(
    parent: str, ranked: tuple[tuple[Field, int], ...]
) -> dict[str, tuple[Field, dict[str, str]]]:
    """Each row with its tier's attributes, by the tier's id.

    Each type keeps its places, and its rows fill them in the order of the whole file.
    """
    by_type: dict[str, list[Field]] = {}
    for row, _ in sorted(ranked, key=lambda pair: (bool(pair[0].name), pair[1])):
        by_type.setdefault(row.type, []).append(row)
    tiers: dict[str, tuple[Field, dict[str, str]]] = {}
    for row in (by_type[row.type].pop(0) for row, _ in ranked):
        id_ = _free_tier_id(row.type, parent, tiers)
        own = {"id": id_, "type": row.type, "alignment": parent, "lang": row.lang, "name": row.name}
        tiers[id_] = row, {name: value for name, value in own.items() if value}
    return tiers


class _Builder:
    def __init__(self, ranks: dict[Field, int]) -> None:
        self._ranks = ranks
        self._taken: set[str] = set()
        self.tiers: list[Tier] = []

    def _add(self, attributes: dict[str, str], items: list[Item]) -> None:
        if items:
            self.tiers.append(Tier(attributes["id"], attributes, tuple(items)))

    def add_sentence(self, text: str, sentence: Sentence) -> None:
        item = Item("p1", {"id": "p1", **_safe({"judgment": sentence.judgment})}, text or None)
        self._add({"id": "p", "type": "phrases", **_safe({"lang": sentence.lang})}, [item])

    def add_words(self, text: str, words: Sequence[Word]) -> list[tuple[str, Word]]:
        items = list[Item]()
        for word, place in zip(words, _word_places(text, words), strict=True):
            # Without text of its own, a bare pointer would read as the whole sentence.
            place, id_ = place if word.form else (0, 0), f"w{len(items) + 1}"
            own = {"id": id_, "segmentation": f"p1[{place[0]}:{place[1]}]" if place else "p1"}
            if word.attributes:
                own.update(_safe(word.attributes))
            is_shown = place and not word.token and text[place[0] : place[1]] == word.form
            items.append(Item(id_, own, None if is_shown else word.form or None))
        self._add({"id": "w", "type": "words", "segmentation": "p"}, items)
        return [(item.key, word) for item, word in zip(items, words, strict=True)]

    def add_morphemes(self, words: Sequence[tuple[str, Word]]) -> list[tuple[str, Morpheme]]:
        items, added = list[Item](), list[tuple[str, Morpheme]]()
        for parent, word in words:
            if not word.morphemes:
                continue
            mark_infixes(word)
            places = _places(word)
            for at, morpheme in enumerate(word.morphemes):
                ranges = places[at] if places else () if morpheme.form else ((0, 0),)
                shown = word.form[ranges[0][0] - 1 : ranges[0][0]] if ranges else ""
                id_, mark = f"m{len(items) + 1}", morpheme.mark
                own = {"id": id_, "segmentation": _selection(parent, ranges) if ranges else parent}
                if morpheme.attributes:
                    own.update(_safe(morpheme.attributes))
                if mark and mark != shown and (mark != "-" or shown == INFIX):
                    own[SEPARATOR] = mark
                if word.is_guess:
                    own[SUGGESTED] = "import"
                items.append(Item(id_, own, None if ranges else morpheme.form))
                added.append((id_, morpheme))
        self._add({"id": "m", "type": "morphemes", "segmentation": "w"}, items)
        return added

    def add_fields(self, parent: str, units: Sequence[tuple[str, Unit]]) -> None:
        rows: dict[Field, str] = {}
        for _, unit in units:
            rows.update(unit.fields)
        ranks = self._ranks
        tiers = _tiers_for(
            parent, tuple([(row, ranks.setdefault(row, len(ranks))) for row in rows])
        )
        self._taken.update(tiers)
        for tier, (row, declared) in tiers.items():
            items, number = [], 0
            for target, unit in units:
                if text := unit.fields.get(row):
                    number += 1
                    own = {"id": (id_ := f"{tier}{number}"), "alignment": target}
                    if unit.guessed and row in unit.guessed:
                        own[SUGGESTED] = "import"
                    items.append(Item(id_, own, text))
            self._add(declared, items)

    def add_arcs(self, words: Sequence[tuple[str, Word]]) -> None:
        tier = _free_tier_id("ds", "w", self._taken) if "w-ds" in self._taken else "w-ds"
        items = list[Item]()
        for dep, word in words:
            if word.head is not None and 0 <= word.head <= len(words):
                own = {"id": (id_ := f"{tier}{len(items) + 1}"), "dep": dep}
                if word.head:
                    own["head"] = words[word.head - 1][0]
                items.append(Item(id_, own, word.relation or None))
        self._add({"id": tier, "type": "dependencies", "dep": "w", "head": "w"}, items)
