"""Build the tiers and spans of an IGT from a sentence."""

import re
from collections.abc import Collection, Sequence
from itertools import groupby

from xigtedit.formats.infixes import mark_infixes
from xigtedit.formats.sentence import Field, Morpheme, Sentence, Unit, Word
from xigtedit.model.igt import REFERENCE_ATTRIBUTES, Element, Igt, Item, Tier, free_id, is_id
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
_OPENS, _CLOSES = "([{«‹“‘¿¡„", ")]}»›”’.,;:!?…،؟।。、，"


def igt_from(sentence: Sentence, id_: str, ranks: dict[Field, int] | None = None) -> Igt:
    """`ranks` gathers the rows of a file, so that like rows keep one order in all its IGTs."""
    text = sentence.text or spaced([word.form for word in sentence.words])
    builder = _Builder({} if ranks is None else ranks)
    own = {"judgment": sentence.judgment}
    phrase = builder.add("p", {"type": "phrases", "lang": sentence.lang}, own, text)
    words = builder.add_words(text, sentence.words)
    morphemes = [pair for id_, word in words for pair in builder.add_morphemes(id_, word)]
    builder.add_fields("m", morphemes)
    builder.add_fields("w", words)
    builder.add_fields("p", [(phrase, sentence)])
    builder.add_arcs(words)
    metadata = block(sentence.metadata)
    if sentence.language:
        metadata = with_language(metadata, *sentence.language)
    label = {LABEL: sentence.label} if sentence.label not in ("", id_) else {}
    return Igt(id_, {"id": id_, **label, **_safe(sentence.attributes)}, builder.tiers(), metadata)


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
    return {
        name
        if is_name(name) and ":" not in name and name not in _RESERVED
        else f"x-{_slug(name)}": value
        for name, value in attributes.items()
        if value
    }


def _slug(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9_]+", "-", name).strip("-")


def _selection(id_: str, ranges: Sequence[Range]) -> str:
    return f"{id_}[{'+'.join(f'{start}:{end}' for start, end in ranges)}]"


def _places(word: Word) -> list[tuple[Range, ...]] | None:
    """Where each morpheme stands, but only if together they spell the word."""
    forms = [morpheme.form for morpheme in word.morphemes]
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


class _Builder:
    def __init__(self, ranks: dict[Field, int]) -> None:
        self._ranks = ranks
        self._tiers: dict[str, tuple[dict[str, str], list[Item]]] = {}
        self._taken = {"p", "w", "m"}

    def add(
        self, tier: str, declared: dict[str, str], attributes: dict[str, str], text: str = ""
    ) -> str:
        items = self._tiers.setdefault(tier, (declared, []))[1]
        id_ = free_id(tier, self._taken, len(items) + 1)
        self._taken.add(id_)
        items.append(
            Item(id_, {"id": id_, **{n: v for n, v in attributes.items() if v}}, text or None)
        )
        return id_

    def tiers(self) -> tuple[Tier, ...]:
        return tuple(
            Tier(id_, {"id": id_, **{n: v for n, v in declared.items() if v}}, tuple(items))
            for id_, (declared, items) in self._tiers.items()
        )

    def add_words(self, text: str, words: Sequence[Word]) -> list[tuple[str, Word]]:
        runs = [list(run) for _, run in groupby(words, key=lambda word: word.token or object())]
        forms = [first.token[1] if first.token else first.form for first, *_ in runs]
        places = locate_spellings(text, forms, 0, len(text), whole_words=False)
        if not all(places):  # then a short word could have been found inside a longer one
            places = locate_spellings(text, forms, 0, len(text), whole_words=True)
        added, declared = [], {"type": "words", "segmentation": "p"}
        for word, place in ((w, at) for run, at in zip(runs, places, strict=True) for w in run):
            # Without text of its own, a bare pointer would read as the whole sentence.
            place = place if word.form else (0, 0)
            attributes = {
                "segmentation": _selection("p1", [place]) if place else "p1",
                **_safe(word.attributes),
            }
            own = "" if place and not word.token else word.form
            added.append((self.add("w", declared, attributes, own), word))
        return added

    def add_morphemes(self, id_: str, word: Word) -> list[tuple[str, Morpheme]]:
        mark_infixes(word)
        places, added = _places(word), list[tuple[str, Morpheme]]()
        for at, morpheme in enumerate(word.morphemes):
            ranges = places[at] if places else () if morpheme.form else ((0, 0),)
            shown = word.form[ranges[0][0] - 1 : ranges[0][0]] if ranges else ""
            is_plain = morpheme.mark in ("", shown) or (morpheme.mark == "-" and shown != INFIX)
            attributes = {
                "segmentation": _selection(id_, ranges) if ranges else id_,
                **_safe(morpheme.attributes),
                SEPARATOR: "" if is_plain else morpheme.mark,
                SUGGESTED: "import" * word.is_guess,
            }
            declared = {"type": "morphemes", "segmentation": "w"}
            added.append(
                (self.add("m", declared, attributes, "" if ranges else morpheme.form), morpheme)
            )
        return added

    def _in_order(self, rows: Collection[Field]) -> list[Field]:
        """Each type keeps its places, and its rows fill them in the order of the whole file."""
        for row in rows:
            self._ranks.setdefault(row, len(self._ranks))
        by_type: dict[str, list[Field]] = {}
        for row in sorted(rows, key=lambda row: (bool(row.name), self._ranks[row])):
            by_type.setdefault(row.type, []).append(row)
        return [by_type[row.type].pop(0) for row in rows]

    def add_fields(self, parent: str, units: Sequence[tuple[str, Unit]]) -> None:
        for row in self._in_order(dict.fromkeys(row for _, unit in units for row in unit.fields)):
            tier = self._tier_id(row, parent)
            declared = {"type": row.type, "alignment": parent, "lang": row.lang, "name": row.name}
            for target, unit in units:
                if text := unit.fields.get(row):
                    attributes = {"alignment": target, SUGGESTED: "import" * (row in unit.guessed)}
                    self.add(tier, declared, attributes, text)

    def _tier_id(self, row: Field, parent: str) -> str:
        usual = _USUAL_IDS.get((row.type, parent)) or f"{parent}-{_slug(row.type) or 'x'}"
        usual += "_" * usual[-1].isdigit()
        candidates = [usual, *(f"{usual}_{letter}" for letter in "bcdefghijklmnopqrstuvwxyz")]
        id_ = next((c for c in candidates if c not in self._taken and is_id(c)), None)
        id_ = id_ or free_id(f"{usual}_", self._taken, len(self._taken))
        self._taken.add(id_)
        return id_

    def add_arcs(self, words: Sequence[tuple[str, Word]]) -> None:
        tier = self._tier_id(Field("ds"), "w")
        for id_, word in words:
            if word.head is not None and 0 <= word.head <= len(words):
                ends = {"dep": id_, "head": words[word.head - 1][0] if word.head else ""}
                self.add(
                    tier, {"type": "dependencies", "dep": "w", "head": "w"}, ends, word.relation
                )
