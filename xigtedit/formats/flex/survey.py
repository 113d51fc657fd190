"""Find out a file's conventions from its phrases."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from xigtedit.formats.flex.conventions import PARTS, Conventions, Kind
from xigtedit.formats.flex.markup import written_tag
from xigtedit.formats.flex.morphs import GUIDS, MARKERS
from xigtedit.formats.flex.nesting import (
    PART_LEVELS,
    PART_TAGS,
    WRAPPERS,
    ItemRoles,
    inside,
    type_and_lang,
)
from xigtedit.formats.flex.vocabulary import ORTHOGRAPHY, PHRASE_ATTRIBUTES, Level, row_for
from xigtedit.formats.plain_xml import Xml, own_text, tag_of
from xigtedit.formats.sentence import GLOSS, TRANSLATION, Field
from xigtedit.model.tokens import SEPARATORS

_KNOWN = {"guid", "type", "id", "lang", "media-file", *PHRASE_ATTRIBUTES}


def conventions_of(phrases: Iterable[Xml], roles: ItemRoles, for_flex: bool) -> Conventions:
    survey = _Survey(roles)
    for phrase in phrases:
        survey.add(phrase, "phrase")
    return survey.conventions(for_flex)


def _merged(orders: Counter[tuple[Field, ...]]) -> list[Field]:
    """One order that agrees with the commonest. Any other row follows the one that it followed."""
    merged: list[Field] = []
    for order, _ in sorted(orders.items(), key=lambda pair: -len(pair[0]) * pair[1]):
        at = 0
        for row in order:
            if row not in merged:
                merged.insert(at, row)
            at = merged.index(row) + 1
    return merged


class _Survey:
    def __init__(self, roles: ItemRoles) -> None:
        self._roles = roles
        self._orders = defaultdict[Level, Counter[tuple[Field, ...]]](Counter)
        self._items = Counter[tuple[Level, Field, str, str]]()
        self._tags = defaultdict[str, Counter[str]](Counter)
        self._attributes = defaultdict[Level, set[str]](set)
        # How many more units do a thing than do not.
        self._votes = Counter[str]()

    def _vote(self, what: str, is_so: object) -> None:
        self._votes[what] += 1 if is_so else -1

    def add(self, element: Xml, level: Level) -> None:
        self._tags[level][written_tag(element)] += 1
        self._attributes[level].update(element.keys())
        texts: dict[Field, str] = {}
        for child in element:
            if (tag := tag_of(child)) == "item":
                type_, lang = type_and_lang(child)
                role = self._roles.of(level, type_, child)
                row = row_for(level, type_, role, lang)
                self._items[level, row, type_, role] += 1
                texts[row] = (child.text or "").strip()
            elif tag in WRAPPERS[level] or tag in PART_TAGS[level]:
                is_wrapper, texts[PARTS] = tag in WRAPPERS[level], ""
                self._tags[WRAPPERS[level][0]][written_tag(child) * is_wrapper] += 1
                for part in inside(child, WRAPPERS[level]) if is_wrapper else [child]:
                    if tag_of(part) in PART_TAGS[level]:
                        self.add(part, PART_LEVELS[level])
        self._orders[level][tuple(texts)] += 1
        if level == "phrase":
            self._votes["text"] += any(row.type == ORTHOGRAPHY for row in texts)
            self._votes["text"] += bool(own_text(element))
        elif level == "morph":
            self._add_morph(element, texts)

    def _add_morph(self, element: Xml, texts: dict[Field, str]) -> None:
        kind = element.get("type", "")
        self._vote("types", kind)
        if kind in GUIDS or not kind:
            self._vote("guids", element.get("guid"))
        for row, text in texts.items():
            is_marked = text != text.strip(SEPARATORS)
            if row.type == ORTHOGRAPHY:
                self._votes["markers"] += is_marked
            elif row.type == GLOSS.type and kind in MARKERS:
                self._vote(f"marked {kind}", is_marked)

    def _commonest_lang(self, *types: str) -> str | None:
        langs = Counter[str]()
        for (_, row, *_), count in self._items.items():
            if row.type in types or not types:
                langs[row.lang] += count
        return next((lang for lang, _ in langs.most_common(1)), None)

    def conventions(self, for_flex: bool) -> Conventions:
        kinds: dict[tuple[Level, Field], Kind] = {}
        for (level, row, type_, role), _ in self._items.most_common():
            if role != "ignore":
                kinds.setdefault((level, row), Kind(row, type_, role))
                if kinds[level, row].type.lower() == "punct":
                    kinds[level, row].type = "txt" if type_.lower() == "punct" else type_
        kinds.update({(level, PARTS): Kind(PARTS, "", "") for level in PART_LEVELS})
        has_langs = for_flex or bool(self._commonest_lang())
        analysis = self._commonest_lang(GLOSS.type, TRANSLATION.type)
        return Conventions(
            for_flex=for_flex,
            vernacular=self._commonest_lang(ORTHOGRAPHY) or "qaa" * for_flex,
            analysis=analysis or "en" * has_langs,
            kinds={
                level: [kinds[level, row] for row in _merged(orders) if (level, row) in kinds]
                for level, orders in self._orders.items()
            },
            tags={n: t for n, tags in self._tags.items() if (t := tags.most_common(1)[0][0]) != n},
            attributes={
                level: {name.lower(): name for name in sorted(others)}
                for level, names in self._attributes.items()
                if (others := [n for n in names if n.lower() not in _KNOWN and n[0] != "{"])
            },
            has_text=self._votes["text"] > 0,
            has_punctuation=for_flex or any(key[2].lower() == "punct" for key in self._items),
            has_markers=self._votes["markers"] > 0 or for_flex or "morph" not in self._orders,
            has_morph_types=self._votes["types"] >= 0,
            has_morph_guids=self._votes["guids"] >= 0,
            marked_glosses=[kind for kind in MARKERS if self._votes[f"marked {kind}"] > 0],
        )
