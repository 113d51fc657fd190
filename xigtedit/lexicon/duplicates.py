"""Entries that are likely to be one: alike in form and in meaning."""

from collections.abc import Iterator
from threading import Lock

from rapidfuzz.distance import OSA

from xigtedit.lexicon.entry import Entry, bare, main
from xigtedit.lexicon.index import Index, spelling_key
from xigtedit.lexicon.slips import is_typo
from xigtedit.model.folding import loose

# Short forms of one meaning differ by a letter by chance, or because they make a paradigm.
_SHORTEST_MISSPELLED = 4
# A gloss that more entries have, such as `tree sp.`, says nothing about any two of them.
_MOST_SYNONYMS = 12


class Duplicates:
    """Those of a whole lexicon. Only what has changed is compared again, in any thread."""

    def __init__(self, index: Index) -> None:
        self._index, self._lock = index, Lock()
        self._compared, self._pairs = dict[str, Entry](), set[tuple[str, str]]()

    def keys(self) -> set[str]:
        with self._lock:
            entries = dict(self._index.entries)
            same = {key for key, entry in entries.items() if self._compared.get(key) is entry}
            self._compared, self._pairs = entries, set(filter(same.issuperset, self._pairs))
            for key in entries.keys() - same:
                self._pairs.update((key, other) for other in duplicates_of(key, self._index))
            return {key for pair in self._pairs for key in pair}


def duplicates_of(key: str, index: Index) -> list[str]:
    if not (entry := index.entries.get(key)):
        return []
    found = ((other, index.entries.get(other)) for other in dict.fromkeys(_near(entry, index)))
    return [other for other, own in found if other != key and own and _are_one(entry, own, index)]


def _near(entry: Entry, index: Index) -> Iterator[str]:
    for spelling in entry.spellings:
        yield from index.spelled(spelling)
    for sense in entry.senses:
        if len(synonyms := index.glossed(sense.gloss)) <= _MOST_SYNONYMS:
            yield from synonyms


def _form(entry: Entry) -> str:
    return main(entry.forms) or entry.headword


def _attachment(entry: Entry) -> tuple[bool, bool]:
    form = _form(entry)
    return form.startswith(("-", "=")), form.endswith(("-", "="))


def _classes(entry: Entry) -> set[str]:
    return {sense.word_class for sense in entry.all_senses()} - {""}


def _are_one(one: Entry, other: Entry, index: Index) -> bool:
    first, second = spelling_key(_form(one)), spelling_key(_form(other))
    is_same = first == second
    if not (is_same or _sound_alike(one, other)) or _attachment(one) != _attachment(other):
        return False
    if _classes(one) and _classes(other) and _classes(one).isdisjoint(_classes(other)):
        return False
    # A variant or a derived form that points at the other is an entry on purpose.
    if any(r.target == b.id for a, b in ((one, other), (other, one)) for r in a.relations):
        return False
    own, theirs = ({s.gloss for s in e.all_senses()} - {""} for e in (one, other))
    if not is_same:
        return any(len(index.glossed(gloss)) <= _MOST_SYNONYMS for gloss in own & theirs)
    if not (own and theirs):
        return not all(any(s.glosses or s.definitions for s in e.senses) for e in (one, other))
    return any(is_typo(a, b) or is_typo(b, a) for a in own for b in theirs)


def _sound_alike(one: Entry, other: Entry) -> bool:
    first, second = bare(_form(one)), bare(_form(other))
    if first in other.spellings or second in one.spellings:
        return True
    first, second = loose(first), loose(second)
    slips = int(min(len(first), len(second)) >= _SHORTEST_MISSPELLED)
    return OSA.distance(first, second, score_cutoff=slips) <= slips
