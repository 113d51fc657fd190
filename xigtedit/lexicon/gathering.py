"""Add to a lexicon what it lacks. An entry that gains nothing stays the very same value."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.lexicon.entry import (
    UNKNOWN_LANGUAGE,
    Allomorph,
    Entry,
    Part,
    Relation,
    Sense,
    Texts,
    main,
)
from xigtedit.lexicon.index import gloss_key, gloss_keys, spelling_key
from xigtedit.lexicon.making import completed, edited
from xigtedit.model.folding import exact

P = TypeVar("P", bound=Part)
Holder = TypeVar("Holder", Entry, Sense)

SEVERAL = "; "
_USUAL_GLOSS_LANGUAGE = "en"


class Gathering:
    """Entries keep their places in `entries`, and new ones follow them.

    `language` is the tag for forms that name none. Without it, they get that of the first entry.
    """

    def __init__(self, entries: Iterable[Entry] = (), language: str = "") -> None:
        self.entries = list(entries)
        self._by_form = defaultdict[str, dict[int, None]](dict)
        self._by_id: dict[str, int] = {}
        self._form_language, self._gloss_language = language, ""
        for at in range(len(self.entries)):
            self._index(at)

    def add_lexicon(self, entries: Sequence[Entry]) -> None:
        """Its own entries stay apart, however alike they are."""
        entries = [self._in_our_languages(entry) for entry in entries]
        places = [self._by_id.get(e.guid or e.id, self._place_of(e)) for e in entries]
        ids: dict[str, str] = {}
        for entry, at in zip(entries, places, strict=True):
            if at is not None:
                ids |= _same_ids(self.entries[at], entry)
        known = len(self.entries)
        for entry, at in zip(entries, places, strict=True):
            entry = _redirected(entry, ids) if ids else entry
            if at is None:
                self._append(entry, known)
            else:
                self.put(at, _joined_entries(self.entries[at], entry))

    def add_morpheme(self, entry: Entry) -> None:
        """It has one sense, and the form that the text has is its last allomorph, if it has any.

        A new meaning of a known form is a further sense, unless its word class or its homograph
        number shows it to be another entry.
        """
        entry = self._in_our_languages(entry)
        at = self._place_of(entry)
        if at is None:
            at = next((n for n in self._alike(entry) if _may_be_one(self.entries[n], entry)), None)
        if at is None:
            self._append(entry, len(self.entries))
            return
        own, written = self.entries[at], entry.allomorphs[-1:] or (Allomorph(forms=entry.forms),)
        senses = _joined_senses(own.senses, entry.senses)
        self.put(at, replace(own, allomorphs=_allomorphs(own, written), senses=senses))

    def has_form(self, form: str) -> bool:
        return spelling_key(form) in self._by_form

    def senses_for(self, morpheme: Entry) -> list[tuple[int, Sense]]:
        """Those with its meaning, in the entries that have one of its forms, with their places."""
        places = {at: None for form in _forms(morpheme) for at in self._by_form.get(form, ())}
        pairs = ((at, sense) for at in places for sense in self.entries[at].all_senses())
        return [pair for pair in pairs if _is_same_sense(pair[1], morpheme.senses[0])]

    def _in_our_languages(self, entry: Entry) -> Entry:
        """What names no language is in that of the others."""

        def named(texts: Texts, language: str) -> Texts:
            if UNKNOWN_LANGUAGE not in texts or not language or language in texts:
                return texts
            return {language if k == UNKNOWN_LANGUAGE else k: v for k, v in texts.items()}

        if entry.origins:
            return entry
        own, other = self._form_language, self._gloss_language or _USUAL_GLOSS_LANGUAGE
        senses = (
            replace(
                sense,
                glosses=named(sense.glosses, other),
                definitions=named(sense.definitions, own),
                examples=tuple(replace(x, forms=named(x.forms, own)) for x in sense.examples),
            )
            for sense in entry.senses
        )
        return replace(
            entry,
            forms=named(entry.forms, own),
            citation=named(entry.citation, own),
            allomorphs=tuple(replace(a, forms=named(a.forms, own)) for a in entry.allomorphs),
            senses=tuple(senses),
        )

    def _index(self, at: int) -> None:
        if (entry := self.entries[at]).deleted:
            return
        for form in _forms(entry):
            self._by_form[form][at] = None
        self._by_id |= {id_: at for id_ in (entry.id, entry.guid) if id_}
        self._form_language = self._form_language or next(iter(entry.forms), "")
        languages = (language for sense in entry.senses for language in sense.glosses)
        self._gloss_language = self._gloss_language or next(languages, "")

    def _place_of(self, entry: Entry) -> int | None:
        """Of the entry that has one of its forms with one of its meanings."""
        places = dict.fromkeys(at for form in _forms(entry) for at in self._by_form.get(form, ()))
        same = (at for at in places if _share_a_sense(self.entries[at], entry))
        return min(same, key=lambda at: _name(self.entries[at]) != _name(entry), default=None)

    def _alike(self, entry: Entry) -> list[int]:
        """The places of those with the same headword."""
        places = self._by_form.get(spelling_key(entry.headword), ())
        return [at for at in places if _name(self.entries[at])[0] == _name(entry)[0]]

    def put(self, at: int, entry: Entry) -> None:
        if entry != self.entries[at]:
            self.entries[at] = edited(entry)
            self._index(at)

    def _append(self, entry: Entry, known: int) -> None:
        """It gets a homograph number if it is like one of the first `known` entries."""
        alike = [] if entry.deleted else self._alike(entry)
        if any(at < known for at in alike):
            taken = {self.entries[at].homograph for at in alike}
            wanted = entry.homograph * (entry.homograph not in taken)
            free = (n for n in range(1, len(alike) + 2) if n not in taken and n != wanted)
            for at in alike:
                own = self.entries[at]
                self.put(at, replace(own, homograph=own.homograph or next(free)))
            entry = replace(entry, homograph=wanted or next(free))
        self.entries.append(completed(entry))
        self._index(len(self.entries) - 1)


def _forms(entry: Entry) -> list[str]:
    return [*dict.fromkeys(map(spelling_key, (*entry.spellings, entry.headword)))]


def _name(entry: Entry) -> tuple[str, int]:
    return exact(entry.headword), entry.homograph


def _meanings(sense: Sense, language: str | None) -> set[str]:
    pairs = (*sense.glosses.items(), *sense.definitions.items())
    return {w for own, text in pairs if language in (own, None) for w in gloss_keys(text)} - {""}


def _is_same_sense(one: Sense, other: Sense) -> bool:
    if one.id and one.id == other.id:
        return True
    texts, own = other.glosses or other.definitions, {*one.glosses, *one.definitions}
    if not texts or not own:
        return not texts and not own
    shared = next((language for language in texts if language in own), None)
    return not _meanings(one, shared).isdisjoint(
        gloss_keys(texts[shared] if shared else main(texts))
    )


def _share_a_sense(one: Entry, other: Entry) -> bool:
    if not other.senses:
        return _name(one) == _name(other)
    pairs = ((a, b) for a in one.all_senses() for b in other.all_senses())
    return any(_is_same_sense(a, b) for a, b in pairs)


def _may_be_one(entry: Entry, morpheme: Entry) -> bool:
    if morpheme.homograph:
        return morpheme.homograph == entry.homograph
    # A text has `n` for a lexicon's `Noun`.
    new = morpheme.senses[0].word_class.casefold()
    classes = [sense.word_class.casefold() for sense in entry.senses] or [""]
    return any(own.startswith(new) or new.startswith(own) for own in classes)


def _same_ids(own: Entry, other: Entry) -> dict[str, str]:
    """What the ids of `other` become when it is joined to `own`."""
    pairs = [(other.id, own.id)] + [
        (sense.id, same.id)
        for sense in other.all_senses()
        if (same := _sense_like(sense, list(own.all_senses())))
    ]
    return {old: new for old, new in pairs if old and new and old != new}


def _sense_like(sense: Sense, among: Sequence[Sense]) -> Sense | None:
    same = (own for own in among if _is_same_sense(own, sense))
    return min(
        same, key=lambda own: (own.id != sense.id, own.word_class != sense.word_class), default=None
    )


def _redirected(part: Holder, ids: dict[str, str]) -> Holder:
    relations = tuple(replace(r, target=ids.get(r.target, r.target)) for r in part.relations)
    name = "senses" if isinstance(part, Entry) else "subsenses"
    senses = tuple(_redirected(sense, ids) for sense in getattr(part, name))
    return replace(part, relations=relations, **{name: senses})


def joined_texts(own: Texts, other: Texts) -> Texts:
    """Two wordings in one language stand side by side."""
    joined = dict(own)
    for language, text in other.items():
        present = gloss_keys(joined.get(language, ""))
        if language not in joined:
            joined[language] = text
        elif new := [part for part in text.split(SEVERAL) if gloss_key(part) not in present]:
            joined[language] = SEVERAL.join([joined[language], *new])
    return joined


def _with_new(own: Sequence[P], others: Iterable[P], key: Callable[[P], Hashable]) -> tuple[P, ...]:
    present = set(map(key, own))
    return (*own, *(other for other in others if key(other) not in present))


def _allomorphs(own: Entry, others: Iterable[Allomorph]) -> tuple[Allomorph, ...]:
    present = {*_forms(own), ""}
    return (*own.allomorphs, *(a for a in others if spelling_key(main(a.forms)) not in present))


def _relation(relation: Relation) -> Hashable:
    return relation.type, relation.target


def _with_details(own: Holder, other: Holder) -> Holder:
    texts = {field.name: field.texts for field in other.fields}
    fields = [replace(f, texts=joined_texts(f.texts, texts.get(f.name, {}))) for f in own.fields]
    return replace(
        own,
        origins=(*own.origins, *(one for one in other.origins if one not in own.origins)),
        note=joined_texts(own.note, other.note),
        relations=_with_new(own.relations, other.relations, _relation),
        fields=_with_new(fields, other.fields, lambda field: field.name),
    )


def _joined_senses(own: Sequence[Sense], others: Sequence[Sense]) -> tuple[Sense, ...]:
    everyone = list(Entry(senses=tuple(own)).all_senses())
    gains, new = defaultdict[int, list[Sense]](list), list[Sense]()
    for other in others:
        (gains[id(same)] if (same := _sense_like(other, everyone)) else new).append(other)

    def joined(sense: Sense) -> Sense:
        others = gains[id(sense)]
        sense = replace(sense, subsenses=tuple(map(joined, sense.subsenses)))
        for other in others:
            meant = _meanings(sense, None)
            glosses = {k: v for k, v in other.glosses.items() if gloss_key(v) not in meant}
            sense = replace(
                _with_details(sense, other),
                word_class=sense.word_class or other.word_class,
                glosses=joined_texts(sense.glosses, glosses),
                definitions=joined_texts(sense.definitions, other.definitions),
                examples=_with_new(sense.examples, other.examples, lambda x: exact(main(x.forms))),
                subsenses=_joined_senses(sense.subsenses, other.subsenses),
            )
        return sense

    return (*map(joined, own), *new)


def _joined_entries(own: Entry, other: Entry) -> Entry:
    spelled = Allomorph(forms=other.forms, morph_type=other.morph_type)
    return replace(
        _with_details(own, other),
        forms={**own.forms, **{k: v for k, v in other.forms.items() if _is_new(own, k, v)}},
        citation=joined_texts(own.citation, other.citation),
        allomorphs=_allomorphs(own, (spelled, *other.allomorphs)),
        senses=_joined_senses(own.senses, other.senses),
    )


def _is_new(entry: Entry, language: str, form: str) -> bool:
    return language not in entry.forms and spelling_key(form) not in _forms(entry)
