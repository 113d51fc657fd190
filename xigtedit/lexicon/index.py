"""All of a lexicon's entries in outline, found by spelling, gloss or class."""

import re
from collections import Counter
from collections.abc import Iterator

from xigtedit.lexicon.entry import Allomorph, Entry, Relation, Sense, Texts, bare
from xigtedit.model.folding import exact, plain_apostrophes

_BETWEEN_WORDS = re.compile(r"[\s._=-]+")

Table = dict[str, tuple[str, ...]]


def outline(entry: Entry) -> Entry:
    """Without examples, notes, fields, dates and source. It is for reading, never for writing."""
    return Entry(
        id=entry.id,
        guid=entry.guid,
        forms=entry.forms,
        citation=entry.citation,
        homograph=entry.homograph,
        morph_type=entry.morph_type,
        allomorphs=tuple(
            Allomorph(forms=a.forms, morph_type=a.morph_type) for a in entry.allomorphs
        ),
        senses=tuple(map(_sense_outline, entry.senses)),
        relations=tuple(Relation(type=r.type, target=r.target) for r in entry.relations),
        deleted=entry.deleted,
    )


def _sense_outline(sense: Sense) -> Sense:
    return Sense(
        id=sense.id,
        word_class=sense.word_class,
        glosses=sense.glosses,
        definitions=sense.definitions,
        relations=tuple(Relation(type=r.type, target=r.target) for r in sense.relations),
        subsenses=tuple(map(_sense_outline, sense.subsenses)),
    )


def spelling_key(form: str) -> str:
    """A form is the same with the marks of an affix, and with the capital of a sentence."""
    form = plain_apostrophes(exact(bare(form)))
    return form[:1].lower() + form[1:]


def gloss_key(gloss: str) -> str:
    """A text has `go.out` where a lexicon may have `go out`."""
    return _BETWEEN_WORDS.sub(".", exact(gloss.strip().strip("-=~")))


def gloss_keys(text: str) -> set[str]:
    """What may stand in a text for a sense that has this in one language, such as `big; tall`."""
    return {*map(gloss_key, {text, *text.split("; ")})} - {""}


def has_gloss(glosses: Texts, gloss: str) -> bool:
    wanted = gloss_key(gloss)
    return any(wanted in gloss_keys(text) for text in glosses.values())


class Index:
    """`entries` has the outlines by key, and the tables lead to keys. `revision` counts changes.

    `related` are the entries with relations. The counters tell how many forms and glosses each
    language tag has.
    """

    def __init__(self) -> None:
        self.entries: dict[str, Entry] = {}
        self.by_spelling: Table = {}
        self.by_gloss: dict[str, dict[str, None]] = {}
        self.by_class: dict[str, dict[str, None]] = {}
        self.related: set[str] = set()
        self.form_languages, self.gloss_languages = Counter[str](), Counter[str]()
        self.revision = 0

    def spelled(self, form: str) -> tuple[str, ...]:
        """The keys of the entries that have this form, headword or allomorph."""
        return self.by_spelling.get(spelling_key(form), ())

    def glossed(self, gloss: str) -> list[str]:
        return list(self.by_gloss.get(gloss_key(gloss), ()))

    def senses_of(self, form: str, gloss: str) -> Iterator[tuple[str, Sense]]:
        """Those that a morpheme belongs to, each with its entry's key."""
        for key in self.spelled(form):
            senses = self.entries[key].all_senses()
            yield from ((key, sense) for sense in senses if has_gloss(sense.glosses, gloss))

    def put(self, key: str, entry: Entry | None) -> None:
        """None removes it, as does the date by which LIFT marks an entry as deleted."""
        self.revision += 1
        if old := self.entries.pop(key, None):
            self._note(key, old, -1)
        if entry and not entry.deleted:
            self.entries[key] = entry
            self._note(key, entry, 1)

    def _note(self, key: str, entry: Entry, step: int) -> None:
        for spelling in {*map(spelling_key, [*entry.spellings, entry.headword])} - {""}:
            keys = self.by_spelling.pop(spelling, ())
            if keys := (*keys, key) if step > 0 else tuple(k for k in keys if k != key):
                self.by_spelling[spelling] = keys
        for tag in entry.forms:
            self.form_languages[tag] += step
        if entry.relations or any(sense.relations for sense in entry.all_senses()):
            (self.related.add if step > 0 else self.related.discard)(key)
        glosses, classes = set[str](), set[str]()
        for sense in entry.all_senses():
            classes.add(sense.word_class)
            for tag, text in sense.glosses.items():
                self.gloss_languages[tag] += step
                glosses |= gloss_keys(text)
        for table, names in ((self.by_gloss, glosses), (self.by_class, classes - {""})):
            for name in names:
                if step > 0:
                    table.setdefault(name, {})[key] = None
                elif len(table[name]) > 1:
                    del table[name][key]
                else:
                    del table[name]


def commonest(languages: Counter[str]) -> str:
    return next((tag for tag, count in languages.most_common(1) if count), "")
