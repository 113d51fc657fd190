"""Controlled vocabularies: their entries, and the annotations' references to them."""

import zlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from xigtedit.formats.eaf.document import Tier
from xigtedit.formats.eaf.hierarchy import has_morphemes
from xigtedit.formats.eaf.rows import MORPHEME, SENTENCE, WORD, Row
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.tiers import DEPTHS, TYPE, TierShape
from xigtedit.formats.sentence import GLOSS, POS, Field
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.source.storing import shape_in
from xigtedit.model.sources import Source
from xigtedit.model.tokens import SEPARATORS

_ENTRY, _FOR = "CVE_REF", "for"


class Entry(NamedTuple):
    value: str
    description: str
    id: str


def _named(shape: ElanShape, tag: str, key: str, name: str | None) -> Cell | None:
    return next(
        (e for e in shape.elements if e.name == tag and e.attributes.get(key) == name), None
    )


def _vocabulary(shape: ElanShape, tier: TierShape) -> Cell | None:
    type_ = _named(shape, "LINGUISTIC_TYPE", "LINGUISTIC_TYPE_ID", tier.attributes.get(TYPE))
    name = type_ and type_.attributes.get("CONTROLLED_VOCABULARY_REF")
    return _named(shape, "CONTROLLED_VOCABULARY", "CV_ID", name) if name else None


def _entries(vocabulary: Cell, lang: str | None) -> Iterator[Entry]:
    """In the tier's language if they have it, and else in their first."""
    for entry in vocabulary.children:
        values = [own for own in entry.children if own.value.strip()]
        values.sort(key=lambda own: own.attributes.get("LANG_REF") != lang)
        about = next(filter(None, (own.attributes.get("DESCRIPTION") for own in values)), "")
        for own in values[:1]:
            yield Entry(own.value.strip(), about, entry.attributes.get("CVE_ID", ""))


def entry_ids(shape: ElanShape, tiers: Sequence[Tier]) -> dict[str, dict[str, str]]:
    """The ids that the vocabulary does not tell, as one that is kept in another file does not."""
    found = {}
    for tier in tiers:
        own = shape.hierarchy.tiers[tier.name]
        if vocabulary := _vocabulary(shape, own):
            entries = list(_entries(vocabulary, own.attributes.get("LANG_REF")))
            known = {entry.value: entry.id for entry in reversed(entries)}
            uses = Counter((a.value, a.links.get(_ENTRY)) for a in tier.annotations if a.links)
            used = {value: id_ for (value, id_), _ in reversed(uses.most_common()) if id_}
            if used or not tier.values:
                found[tier.name] = {v: id_ for v, id_ in used.items() if v not in known and v}
    return found


class EntryIds:
    """An annotation names the entry that has its value, so only other references are stored."""

    def __init__(self, shape: ElanShape) -> None:
        self._shape = shape
        self._ids: dict[str, dict[str, str] | None] = {}

    def _of(self, key: str, tier: TierShape) -> dict[str, str] | None:
        """None for a tier without a vocabulary."""
        if key not in self._ids:
            shape, name = self._shape, key
            while name in shape.hierarchy.copied:
                name = shape.hierarchy.copied[name]
            vocabulary, ids = _vocabulary(shape, tier), dict[str, str]()
            if vocabulary and (name in shape.entry_ids or name in shape.hierarchy.added):
                entries = list(_entries(vocabulary, tier.attributes.get("LANG_REF")))
                ids = {e.value: e.id for e in reversed(entries)} | shape.entry_ids.get(name, {})
            self._ids[key] = ids if vocabulary else None
        return self._ids[key]

    def unusual(self, tier: TierShape, value: str, links: Mapping[str, str]) -> dict[str, str]:
        own = dict(links)
        if (ids := self._of(tier.name, tier)) is not None:
            if (id_ := own.pop(_ENTRY, "")) != ids.get(value, ""):
                own[_ENTRY] = id_
            if own.keys() & {_ENTRY, "EXT_REF"}:
                own[_FOR] = _checksum(value)
        return own

    def links(
        self, key: str, tier: TierShape, value: str, stored: Mapping[str, str]
    ) -> dict[str, str]:
        """The references to write. Those that were about another value no longer hold."""
        own = {name: link for name, link in stored.items() if name.isupper()}
        if (ids := self._of(key, tier)) is not None:
            if stored.get(_FOR) != _checksum(value.strip()):
                own = {name: link for name, link in own.items() if name not in (_ENTRY, "EXT_REF")}
            own.setdefault(_ENTRY, ids.get(value.strip(), ""))
        return {name: link for name, link in own.items() if link}


def _checksum(value: str) -> str:
    return f"{zlib.crc32(value.encode(errors='replace')):x}"


def offered(source: Source, grain: str, field: Field) -> Iterator[tuple[str, str]]:
    """The values that the vocabularies of a row's tiers allow, with their descriptions."""
    if not (shape := shape_in(source, ElanShape)):
        return
    row = Row(grain if grain in DEPTHS else SENTENCE, field)
    if row.level == MORPHEME and not has_morphemes(shape.tiers):
        row = Row(WORD, field)
    # In the editor, the gloss or class of an affix has no hyphen.
    marks = SEPARATORS * (row.level == MORPHEME and field.type in (GLOSS.type, POS.type))
    tiers = [tier for tier in shape.tiers if tier.holds(row)]
    for tier in [tier for tier in tiers if tier.row == row] or tiers:
        if vocabulary := _vocabulary(shape, tier):
            for value, description, _ in _entries(vocabulary, tier.attributes.get("LANG_REF")):
                yield value.strip(marks) or value, description
            for value in shape.entry_ids.get(tier.name, ()):
                yield value.strip(marks) or value, ""
