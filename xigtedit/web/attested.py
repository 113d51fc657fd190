"""The texts that go with a lexicon, and what their catalogs say of their morphemes."""

import json
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import groupby
from threading import Lock
from typing import NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from msgspec import Struct

from xigtedit.lexicon.dictionary import Dictionary
from xigtedit.lexicon.entry import Entry
from xigtedit.lexicon.index import Index, gloss_key, spelling_key
from xigtedit.lexicon.usage import Use
from xigtedit.model.folding import exact, index_words, loose
from xigtedit.model.igt import Metadata
from xigtedit.model.iso639 import named
from xigtedit.model.languages import Language, language
from xigtedit.model.orthography import name_for, orthography_of
from xigtedit.model.wording import headline
from xigtedit.search.concordance import Line, line_of_word
from xigtedit.search.entries import LEXEME, glossed_forms
from xigtedit.view.lexicon import Sentence
from xigtedit.view.sound import sound_view
from xigtedit.view.texts import place_in_text
from xigtedit.web.background import offload, workers
from xigtedit.web.live import LiveWorkspace
from xigtedit.workspace.document import Batch, networks
from xigtedit.workspace.lexicons.languages import spoken_of
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.survey import metadata_of

T = TypeVar("T")
Pair = tuple[str, str]
"""The keys of a spelling and of a gloss."""

_ALL = "SELECT language, form, gloss, count(*) FROM uses WHERE type = ? GROUP BY 1, 2, 3"
_OF_FORMS = "WHERE type = ? AND form IN (SELECT value FROM json_each(?))"
_SOME = f"SELECT language, form, gloss, count(*) FROM uses {_OF_FORMS} GROUP BY 1, 2, 3"
_PLACES = f"SELECT language, form, gloss, key FROM uses JOIN igts ON id = igt {_OF_FORMS}"
_APOSTROPHES = "'’‘ʼʻꞌ"
_MOST_CANDIDATES = 30
# The folders are searched for closed texts only so often, and not at every key.
_SCAN_SECONDS = 5


class Occurrence(Struct):
    """`source` names its text and sentence, or its file and IGT."""

    file: str
    igt: str
    has_sound: bool
    source: str
    line: Line


class Place(NamedTuple):
    file: str
    igt: str
    pair: Pair


@dataclass
class _Kept:
    dictionary: Dictionary
    lock: Lock = field(default_factory=Lock)
    next_scan: float = 0


_kept = WeakKeyDictionary[OpenFile, _Kept]()
_counted = WeakKeyDictionary[OpenFile, tuple[int, dict[str, list[Use]]]]()


class Attested:
    """A file with its lexicon and the other files that this serves. Without a lexicon, it is the
    file alone, or those of its IGTs that are in one language."""

    def __init__(
        self, live: LiveWorkspace, name: str, *, opens_files: bool = True, is_early: bool = False
    ) -> None:
        """`is_early` says that the first entries will do, while the rest are being read."""
        self._live, self.name, self.file = live, name, live.open(name)
        lexicons, shelf = live.lexicons, live.workspace.lexicons
        found = lexicons.begun if is_early else lexicons.indexed if opens_files else lexicons.of
        self.lexicon = found(self.file)
        self._is_early = is_early and bool(self.lexicon and not self.lexicon.is_indexed)
        self.corpus = metadata_of(self.file.document)
        self.spoken = shelf.texts(self.file).spoken
        self.texts = {name: self.file}
        if (owner := self.lexicon or self.file) not in _kept:
            _kept[owner] = _Kept(Dictionary(self.lexicon.index if self.lexicon else Index()))
        self._kept = _kept[owner]
        if self.lexicon:
            if opens_files and time.monotonic() > self._kept.next_scan:
                lexicons.texts_of(self.lexicon)
                self._kept.next_scan = time.monotonic() + _SCAN_SECONDS
            files = live.workspace.open_files.items()
            self.texts |= {other: file for other, file in files if file.lexicon is self.lexicon}
        self._default = str(named(language(self.corpus)) or "")
        self.language = self.spoken.name if self.spoken else ""
        self.languages = list[str]()
        self._is_meant: Callable[[str], bool] = cache(self._may_be_spoken)

    def _may_be_spoken(self, label: str) -> bool:
        own = spoken_of(Language(label, name_for(label)))
        return not (label and self.spoken and self.spoken.is_same(own) is False)

    def choose_language(self, wanted: str, igt: str) -> None:
        """Where there are several: the one that is named, else the IGT's, else the commonest."""
        if self.lexicon:
            return
        counts = Counter[str]()
        for label, uses in self._uses_in(self.name).items():
            counts[label or self._default] += sum(use.times for use in uses)
        if counts:
            facets, self.languages = self.file.catalog.facets.get(igt), sorted(counts)
            own = ["" if wanted == "?" else wanted] * bool(wanted)
            own += [facets.language or self._default] if facets else []
            chosen = next((n for n in own if n in counts), counts.most_common(1)[0][0])
            self.language = chosen if chosen or len(counts) > 1 else self.language
            self._is_meant = lambda label: (label or self._default) == chosen

    @property
    def may_add(self) -> bool:
        """Examples from many languages have no one lexicon."""
        return bool(self.lexicon or (self.spoken and self._may_be_spoken(self.language)))

    def _uses_in(self, name: str) -> dict[str, list[Use]]:
        """By language."""
        background, file = self._live.background(name), self.texts[name]
        if self._is_early and not file.catalog.is_complete:
            return {}
        background.catalogue(wait=2)
        if _counted.get(file, (None,))[0] != (revision := file.catalog.revision):
            rows = groupby(background.select(_ALL, LEXEME), lambda row: row[0])
            found = {label: [Use(*row[1:]) for row in own] for label, own in rows}
            _counted[file] = revision, found
        return _counted[file][1]

    def all_uses(self) -> Iterator[Use]:
        """Those of the file itself, in any language."""
        return (use for uses in self._uses_in(self.name).values() for use in uses)

    def read(self, work: Callable[[Dictionary], T]) -> T:
        """Bring the dictionary up to date and look into it, in a thread."""
        found = [self._uses_in(name) for name in sorted(self.texts)]
        uses = [use for one in found for n, own in one.items() if self._is_meant(n) for use in own]
        orthography = orthography_of(self.corpus, self.language if self.languages[1:] else None)

        def locked() -> T:
            with self._kept.lock:
                self._kept.dictionary.follow(uses, orthography)
                return work(self._kept.dictionary)

        result: T = offload(locked)
        return result

    def _select(self, query: str, name: str, spellings: Collection[str]) -> list[tuple[str, ...]]:
        forms = {form for spelling in spellings for form in _written(spelling)}
        rows = self._live.background(name).select(query, LEXEME, json.dumps([*forms]))
        return [row[1:] for row in rows if self._is_meant(row[0])]

    def uses_of(self, spellings: Collection[str]) -> list[Use]:
        rows = (row for name in self.texts for row in self._select(_SOME, name, spellings))
        return [Use(form, gloss, int(count)) for form, gloss, count in rows]

    def places_of(self, pairs: Collection[Pair]) -> list[Place]:
        """One for each occurrence, in the order of the texts."""
        places, pair_of = list[Place](), cache(_pair)
        for name, file in self.texts.items():
            rows = self._select(_PLACES, name, {spelling for spelling, _ in pairs})
            found = (Place(name, key, pair_of(form, gloss)) for form, gloss, key in rows)
            own = [place for place in found if place.pair in pairs and place.igt in file.document]
            order = {key: at for at, key in enumerate(file.document.order)} if own else {}
            places += sorted(own, key=lambda place: order[place.igt])
        return places

    def occurrences_at(self, places: list[Place]) -> Iterator[Occurrence]:
        for (name, key), own in groupby(places, lambda place: place[:2]):
            document, pairs = self.texts[name].document, {place.pair for place in own}
            for network in filter(None, networks(document.batch([key]))):
                place, sound = place_in_text(document, key), sound_view(document, network.igt)
                source = f"{place.title} {place.number}" if place else f"{name} {key}"
                for item, form, gloss in glossed_forms(network):
                    if _pair(form, gloss) in pairs:
                        line = line_of_word(network, item)
                        yield Occurrence(name, key, bool(sound and sound.links), source, line)
            offload(lambda: None)

    def sentence(self, text: str) -> Sentence | None:
        """Where the texts have these very words."""
        words = [] if self._is_early else index_words(loose(text))
        for name, file in self.texts.items() if words else ():
            keys = self._live.background(name).holding(words, [])[:_MOST_CANDIDATES]
            for network in filter(None, networks(file.document.batch(keys))):
                if exact(headline(network)[0].strip()) == exact(text):
                    sound = sound_view(file.document, network.igt)
                    return Sentence(name, network.igt.key, bool(sound and sound.links))
        return None

    def morphemes(self, pairs: Collection[Pair]) -> Iterator[Entry]:
        """As glossing would give them, each from the first sentence that has it."""
        firsts = {place.pair: place for place in reversed(self.places_of(pairs))}
        for name, file in self.texts.items():
            keys = [*{place.igt: None for place in firsts.values() if place.file == name}]
            work = partial(_morphemes_in, metadata_of(file.document))
            for _, found in workers.map(work, file.document, keys):
                yield from found


def _morphemes_in(corpus: Metadata, batch: Batch) -> list[Entry]:
    from xigtedit.formats.lexicons.morphemes import morphemes_in  # slow to import

    return list(morphemes_in((network.igt for network in networks(batch) if network), corpus))


def _pair(form: str, gloss: str) -> Pair:
    return spelling_key(form), gloss_key(gloss)


def _written(spelling: str) -> set[str]:
    """How a text may have it: with a capital, and with any of the apostrophes."""
    forms = {exact(spelling[:at].upper() + spelling[at:]) for at in range(3)}  # İ is i with a dot
    return {form.replace("'", mark) for form in forms for mark in _APOSTROPHES}
