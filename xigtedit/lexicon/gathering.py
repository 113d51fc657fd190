"""Add to a lexicon what it lacks. An entry that gains nothing stays the very same value."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from xigtedit.lexicon.entry import UNKNOWN_LANGUAGE, Allomorph, Entry, Sense, Texts
from xigtedit.lexicon.index import spelling_key
from xigtedit.lexicon.making import completed, edited, is_made_up
from xigtedit.lexicon.merging import (
    is_same_sense,
    merged_allomorphs,
    merged_entries,
    same_ids,
    spelling_keys,
    with_more_senses,
)
from xigtedit.lexicon.senses import redirected, refers_to, with_senses
from xigtedit.model.folding import exact

_USUAL_GLOSS_LANGUAGE = "en"


class Gathering:
    """Entries keep their places in `entries`, and new ones follow them.

    `language` is the tag for forms that name none. Without it, they get that of the first entry.
    """

    def __init__(self, entries: Iterable[Entry] = (), language: str = "") -> None:
        self.entries = list(entries)
        self.replaced_ids: dict[str, str] = {}
        self._by_form = defaultdict[str, dict[int, None]](dict)
        self._by_id: dict[str, int] = {}
        self._form_language, self._gloss_language = language, ""
        for at in range(len(self.entries)):
            self._index(at)

    def add_lexicon(self, entries: Sequence[Entry]) -> None:
        """Its own entries stay apart, however alike they are."""
        entries = [self._in_our_languages(entry) for entry in entries]
        places = self._places_of(entries)
        ids: dict[str, str] = {}
        for entry, at in zip(entries, places, strict=True):
            if at is not None:
                ids |= self._agreed_ids(at, entry)
        known = len(self.entries)
        for entry, at in zip(entries, places, strict=True):
            entry = redirected(entry, ids) if ids else entry
            if at is None:
                self._append(entry, known)
            elif _gives_way(own := self.entries[at], entry):
                number = own.homograph or entry.homograph
                self.put(at, replace(merged_entries(entry, own), homograph=number))
            else:
                self.put(at, merged_entries(own, entry))
        for at, own in enumerate(self.entries if self.replaced_ids else ()):
            if refers_to(own, self.replaced_ids):
                self.put(at, redirected(own, self.replaced_ids))

    def _places_of(self, entries: Sequence[Entry]) -> list[int | None]:
        """Of several that another program tells apart, only one can be the same as one of ours."""
        places = [self._by_id.get(entry.guid or entry.id) for entry in entries]
        taken = set(places)
        for number, entry in enumerate(entries):
            if places[number] is None:
                at = self._place_of(entry)
                places[number] = None if _has_identity(entry) and at in taken else at
                taken.add(at)
        return places

    def _agreed_ids(self, at: int, other: Entry) -> dict[str, str]:
        """What the ids of `other` become. Those of ours that were made up here become its."""
        if _gives_way(own := self.entries[at], other):
            self.replaced_ids |= same_ids(other, own)
            self.replaced_ids |= {old: other.id or other.guid for old in (own.id, own.guid) if old}
            return {}
        pairs = same_ids(own, other).items()
        ids = {old: new for new, old in pairs if is_made_up(old) and not is_made_up(new)}
        self.put(at, with_senses(own, lambda s: [replace(s, id=ids.get(s.id, s.id))]))
        self.replaced_ids |= {old: new for old, new in ids.items() if old != own.id}
        return same_ids(self.entries[at], other)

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
        senses = with_more_senses(own.senses, entry.senses)
        self.put(at, replace(own, allomorphs=merged_allomorphs(own, written), senses=senses))

    def has_form(self, form: str) -> bool:
        return spelling_key(form) in self._by_form

    def senses_for(self, morpheme: Entry) -> list[tuple[int, Sense]]:
        """Those with its meaning, in the entries that have one of its forms, with their places."""
        places = {
            at: None for form in spelling_keys(morpheme) for at in self._by_form.get(form, ())
        }
        pairs = ((at, sense) for at in places for sense in self.entries[at].all_senses())
        return [pair for pair in pairs if is_same_sense(pair[1], morpheme.senses[0])]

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
        for form in spelling_keys(entry):
            self._by_form[form][at] = None
        self._by_id |= {id_: at for id_ in (entry.id, entry.guid) if id_}
        self._form_language = self._form_language or next(iter(entry.forms), "")
        languages = (language for sense in entry.senses for language in sense.glosses)
        self._gloss_language = self._gloss_language or next(languages, "")

    def _place_of(self, entry: Entry) -> int | None:
        """Of the entry that has one of its forms with one of its meanings."""
        places = dict.fromkeys(
            at for form in spelling_keys(entry) for at in self._by_form.get(form, ())
        )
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


def _name(entry: Entry) -> tuple[str, int]:
    return exact(entry.headword), entry.homograph


def _share_a_sense(one: Entry, other: Entry) -> bool:
    if not other.senses:
        return _name(one) == _name(other)
    pairs = ((a, b) for a in one.all_senses() for b in other.all_senses())
    return any(is_same_sense(a, b) for a, b in pairs)


def _may_be_one(entry: Entry, morpheme: Entry) -> bool:
    if morpheme.homograph:
        return morpheme.homograph == entry.homograph
    # A text has `n` for a lexicon's `Noun`.
    new = morpheme.senses[0].word_class.casefold()
    classes = [sense.word_class.casefold() for sense in entry.senses] or [""]
    return any(own.startswith(new) or new.startswith(own) for own in classes)


def _gives_way(own: Entry, other: Entry) -> bool:
    """The program that has exported `other` knows it by its ids and its form. It would take an
    entry with ids that were made up here for a second one."""
    return _has_identity(other) and not _has_identity(own)


def _has_identity(entry: Entry) -> bool:
    return bool(entry.guid) and not is_made_up(entry.guid)
