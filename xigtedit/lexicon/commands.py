"""What a user can do to the entries of a lexicon."""

from typing import Annotated, Literal, NamedTuple, TypeVar

from msgspec import Meta
from msgspec.structs import replace

from xigtedit.editing.commands.base import Command, by_op
from xigtedit.errors import Refusal
from xigtedit.lexicon.entry import (
    MORPH_TYPES,
    Allomorph,
    Entry,
    Example,
    Sense,
    Texts,
    bare,
    main,
    marked,
    morph_type_of,
)
from xigtedit.lexicon.gathering import Gathering
from xigtedit.lexicon.merging import is_same_in_class, merged_entries, merged_senses, same_ids
from xigtedit.lexicon.revision import Place, Renaming, Revision
from xigtedit.lexicon.senses import SenseName, ids_in, sense_in, with_sense, with_senses
from xigtedit.model.folding import exact
from xigtedit.model.wording import quote

T = TypeVar("T")
Number = Annotated[int, Meta(ge=0)]

_OF_FORMS = ("forms", "citation")


class Done(NamedTuple):
    """What to tell the user, and the key of the entry that they will want to see next."""

    summary: str
    entry: str | None = None


class EntryCommand(Command, frozen=True, kw_only=True):
    """An entry is named by its key. The texts follow a change of form or gloss, apart from the
    morphemes in `skip`, and not at all without `in_texts`."""

    in_texts: bool = True
    skip: frozenset[Place] = frozenset()

    def overwrites(self, lexicon: Revision) -> str | None:
        """The text of the field that the command was typed into, if it was typed into one."""
        return None

    def run(self, lexicon: Revision) -> Done:
        raise NotImplementedError


class AddEntry(EntryCommand, tag="add_entry", frozen=True):
    title = "Add an entry"

    form: str
    gloss: str = ""
    word_class: str = ""
    morph_type: str = ""

    def run(self, lexicon: Revision) -> Done:
        form = _form(self.form)
        form = marked(form, self.morph_type) if self.morph_type else form
        sense = _new_sense(lexicon, self.gloss, self.word_class)
        entry = Entry(forms={lexicon.language: form}, morph_type=self.morph_type, senses=(sense,))
        return Done(f"Added {quote(form)}.", lexicon.add(entry))


class AddEntries(EntryCommand, tag="add_entries", frozen=True):
    """One that the lexicon has already, by its id or by form and meaning, adds what that lacks."""

    title = "Add entries"

    entries: tuple[Entry, ...]

    def run(self, lexicon: Revision) -> Done:
        known = lexicon.index.entries
        ids = {id_ for entry in self.entries for id_ in ids_in(entry)}
        forms = (form for entry in self.entries for form in (entry.headword, *entry.spellings))
        near = {key for form in forms for key in lexicon.index.spelled(form)}
        # The first tells the languages of the lexicon.
        keys = [
            key
            for at, (key, entry) in enumerate(known.items())
            if not at or key in near or not ids.isdisjoint(ids_in(entry))
        ]
        gathering = Gathering(own := [lexicon[key] for key in keys])
        gathering.add_lexicon([entry for entry in self.entries if not entry.deleted])
        pairs = zip(keys, own, gathering.entries, strict=False)
        changed = {key: new for key, old, new in pairs if new != old}
        for key, entry in changed.items():
            if entry.guid == known[key].guid:
                lexicon.put(key, entry)
            else:  # its key is its guid
                lexicon.put(key, None)
                lexicon.add(entry)
        for entry in (added := gathering.entries[len(keys) :]):
            lexicon.add(entry)
        lexicon.redirect(gathering.replaced_ids)
        noun = "entry" if len(added) == 1 else "entries"
        more = f", and added to {len(changed):,} that the lexicon had" * bool(changed)
        return Done(f"Added {len(added):,} {noun}{more}.")


class EditEntry(EntryCommand, tag="edit_entry", frozen=True):
    """One field, in one language: of the entry, an allomorph, a sense, or a sense's example.

    The allomorph after the last is a new one, and one that has no form left goes.
    """

    title = "Edit an entry"

    entry: str
    field: Literal[
        "forms",
        "citation",
        "morph_type",
        "note",
        "word_class",
        "glosses",
        "definitions",
        "translations",
        "reference",
    ]
    text: str
    lang: str = ""
    allomorph: Number | None = None
    sense: SenseName | None = None
    example: Number | None = None

    def overwrites(self, lexicon: Revision) -> str:
        value = self._value(self._part(lexicon[self.entry]))
        return value if isinstance(value, str) else value.get(self._tag(lexicon, value), "")

    def _part(self, entry: Entry) -> Entry | Allomorph | Sense | Example:
        if self.allomorph is not None:
            return _at((*entry.allomorphs, Allomorph()), self.allomorph, "allomorph")
        if self.sense is None:
            return entry
        sense = sense_in(entry, self.sense)
        return sense if self.example is None else _at(sense.examples, self.example, "example")

    def _value(self, part: Entry | Allomorph | Sense | Example) -> str | Texts:
        value: str | Texts | None = getattr(part, self.field, None)
        if value is None:
            raise Refusal(f"the {type(part).__name__.lower()} has no field {self.field}")
        return value

    def _tag(self, lexicon: Revision, texts: Texts) -> str:
        usual = lexicon.language if self.field in _OF_FORMS else lexicon.gloss_language
        return self.lang.strip() or next(iter(texts), usual)

    def run(self, lexicon: Revision) -> Done:
        entry, text = lexicon[self.entry], self.text.strip()
        old = self._value(part := self._part(entry))
        if isinstance(old, str):
            new = replace(part, **{self.field: text})
        else:
            texts = {**old, (tag := self._tag(lexicon, old)): text}
            new = replace(part, **{self.field: {tag: t for tag, t in texts.items() if t}})
            if old.get(tag) and text:
                self._rename(lexicon, entry, part, tag, old[tag])
        if isinstance(new, Entry | Allomorph):
            new = _marks_agreed(new, self.field, old)
        lexicon.put(self.entry, self._with_part(entry, part, new))
        return Done("", self.entry)

    def _rename(self, lexicon: Revision, entry: Entry, part: object, tag: str, old: str) -> None:
        if isinstance(part, Sense) and self.field == "glosses":
            renaming = Renaming(entry.spellings, [part.glosses], glosses={tag: self.text.strip()})
            lexicon.renamings.append(renaming)
        elif isinstance(part, Entry | Allomorph) and self.field == "forms":
            senses = [sense.glosses for sense in entry.all_senses()]
            lexicon.renamings.append(Renaming([old], senses, bare(_form(self.text))))

    def _with_part(self, entry: Entry, old: object, new: object) -> Entry:
        match old, new:
            case Entry(), Entry():
                if not new.headword:
                    raise Refusal("an entry needs a form; to remove the entry, delete it")
                return new
            case Sense(), Sense():
                return with_sense(entry, old, new)
            case Allomorph(), Allomorph() if self.allomorph is not None:
                kept = [new] * bool(new.forms)
                return replace(entry, allomorphs=_put(entry.allomorphs, self.allomorph, kept))
        assert isinstance(new, Example)
        sense = sense_in(entry, self.sense or 0)
        examples = _put(sense.examples, self.example or 0, [new])
        return with_sense(entry, sense, replace(sense, examples=examples))


class AddAllomorph(EntryCommand, tag="add_allomorph", frozen=True):
    """It gets the hyphens of the entry's morph type."""

    title = "Add an allomorph"

    entry: str
    form: str

    def run(self, lexicon: Revision) -> Done:
        entry = lexicon[self.entry]
        kind = entry.morph_type or morph_type_of(main(entry.forms))
        form = marked(_form(self.form), kind)
        if bare(form) in entry.spellings:
            raise Refusal(f"{quote(entry.headword)} has this form already")
        new = Allomorph(forms={next(iter(entry.forms), lexicon.language): form}, morph_type=kind)
        lexicon.put(self.entry, replace(entry, allomorphs=(*entry.allomorphs, new)))
        return Done(f"Made {quote(form)} an allomorph of {quote(entry.headword)}.", self.entry)


class NumberEntry(EntryCommand, tag="number_entry", frozen=True):
    """It changes places with the homograph that has the number."""

    title = "Number a homograph"

    entry: str
    text: str

    def overwrites(self, lexicon: Revision) -> str:
        return str(lexicon[self.entry].homograph or "")

    def run(self, lexicon: Revision) -> Done:
        entry, text = lexicon[self.entry], self.text.strip() or "0"
        if not (text.isdecimal() and len(text) < 4):
            raise Refusal("a homograph number is 1, 2, 3 and so on")
        for key in lexicon.spelled(entry.headword) if (number := int(text)) else ():
            other = lexicon[key]
            if (exact(other.headword), other.homograph) == (exact(entry.headword), number):
                lexicon.put(key, replace(other, homograph=entry.homograph))
        lexicon.put(self.entry, replace(entry, homograph=number))
        return Done("", self.entry)


class DeleteEntry(EntryCommand, tag="delete_entry", frozen=True):
    title = "Delete an entry"

    entry: str

    def run(self, lexicon: Revision) -> Done:
        entry = lexicon[self.entry]
        lexicon.put(self.entry, None)
        lexicon.redirect(dict.fromkeys(ids_in(entry), ""))
        return Done(f"Deleted {quote(entry.headword)}. The texts are as they were.")


class MergeEntries(EntryCommand, tag="merge_entries", frozen=True):
    """The form of `entry` becomes an allomorph; or, without `keep_form`, the texts lose it too."""

    title = "Merge entries"

    entry: str
    into: str
    keep_form: bool = True

    def run(self, lexicon: Revision) -> Done:
        if self.entry == self.into:
            raise Refusal("an entry cannot be merged with itself")
        other, kept = lexicon[self.entry], lexicon[self.into]
        both = merged_entries(kept, other, self.keep_form, is_same_in_class)
        ids = same_ids(kept, other, is_same_in_class) | {other.id: kept.id, other.guid: kept.id}
        for tag, form in other.forms.items():
            if bare(form) not in both.spellings:
                senses = [sense.glosses for sense in other.all_senses()]
                new = bare(both.forms.get(tag) or main(both.forms))
                lexicon.renamings.append(Renaming([form], senses, new))
        lexicon.put(self.entry, None)
        lexicon.put(self.into, both)
        lexicon.redirect(ids)
        return Done(f"Merged {quote(other.headword)} into {quote(kept.headword)}.", self.into)


class SplitEntry(EntryCommand, tag="split_entry", frozen=True):
    """These senses become a homograph."""

    title = "Split an entry"

    entry: str
    senses: Annotated[tuple[SenseName, ...], Meta(min_length=1)]

    def run(self, lexicon: Revision) -> Done:
        entry = lexicon[self.entry]
        chosen = [sense_in(entry, name) for name in self.senses]
        leaving = list[Sense]()

        def stays(sense: Sense) -> list[Sense]:
            if not any(sense is one for one in chosen):
                return [sense]
            leaving.append(sense)
            return []

        if not (rest := with_senses(entry, stays)).senses:
            raise Refusal(f"{quote(entry.headword)} would have no sense left")
        lexicon.put(self.entry, rest)
        new = Entry(
            forms=entry.forms,
            citation=entry.citation,
            morph_type=entry.morph_type,
            allomorphs=entry.allomorphs,
            senses=tuple(leaving),
        )
        return Done(f"Made another entry {quote(entry.headword)}.", lexicon.add(new))


class AddSense(EntryCommand, tag="add_sense", frozen=True):
    title = "Add a sense"

    entry: str
    gloss: str = ""
    word_class: str = ""

    def run(self, lexicon: Revision) -> Done:
        entry, sense = lexicon[self.entry], _new_sense(lexicon, self.gloss, self.word_class)
        lexicon.put(self.entry, replace(entry, senses=(*entry.senses, sense)))
        return Done(f"Added a sense to {quote(entry.headword)}.", self.entry)


class SenseCommand(EntryCommand, frozen=True, kw_only=True):
    entry: str
    sense: SenseName

    def found(self, lexicon: Revision) -> tuple[Entry, Sense]:
        return (entry := lexicon[self.entry]), sense_in(entry, self.sense)


class DeleteSense(SenseCommand, tag="delete_sense", frozen=True):
    title = "Delete a sense"

    def run(self, lexicon: Revision) -> Done:
        entry, sense = self.found(lexicon)
        lexicon.put(self.entry, rest := with_sense(entry, sense))
        lexicon.redirect(dict.fromkeys(ids_in(entry) - ids_in(rest), ""))
        return Done(f"Deleted a sense of {quote(entry.headword)}.", self.entry)


class MergeSenses(SenseCommand, tag="merge_senses", frozen=True):
    title = "Merge senses"

    into: SenseName

    def run(self, lexicon: Revision) -> Done:
        entry, other = self.found(lexicon)
        kept = sense_in(entry, self.into)
        if any(kept is sense for sense in Entry(senses=(other,)).all_senses()):
            raise Refusal("a sense cannot be merged into itself or a part of itself")
        both = merged_senses(kept, other, is_same_in_class)
        both = replace(both, glosses={**both.glosses, **kept.glosses})  # texts go by the gloss
        merged = with_senses(entry, lambda s: [both] if s is kept else [s] * (s is not other))
        lexicon.put(self.entry, merged)
        lexicon.redirect({other.id: both.id})
        lexicon.renamings.append(Renaming(entry.spellings, [other.glosses], glosses=both.glosses))
        return Done(f"Merged {quote(other.gloss)} into {quote(both.gloss)}.", self.entry)


class SplitSense(SenseCommand, tag="split_sense", frozen=True):
    """A new sense follows this one, and these of its `occurrences` get the new gloss."""

    title = "Split a sense"

    gloss: str
    occurrences: frozenset[Place] = frozenset()

    def run(self, lexicon: Revision) -> Done:
        entry, sense = self.found(lexicon)
        if not (gloss := self.gloss.strip()) or gloss == sense.gloss:
            raise Refusal("the new sense needs a gloss of its own, since texts go by the gloss")
        glosses = {next(iter(sense.glosses), lexicon.gloss_language): gloss}
        new = Sense(word_class=sense.word_class, glosses=glosses)
        lexicon.put(self.entry, with_sense(entry, sense, sense, new))
        moved = Renaming(entry.spellings, [sense.glosses], "", glosses, self.occurrences)
        lexicon.renamings += [moved] * bool(self.occurrences)
        return Done(f"Split {quote(gloss)} from {quote(sense.gloss)}.", self.entry)


class MoveSense(SenseCommand, tag="move_sense", frozen=True):
    """To the place `at` among the main senses, by default the last, of this entry or another."""

    title = "Move a sense"

    to: str | None = None
    at: Number | None = None

    def run(self, lexicon: Revision) -> Done:
        entry, sense = self.found(lexicon)
        key, target = self.to or self.entry, with_sense(entry, sense)
        if key != self.entry:
            lexicon.put(self.entry, target)
            target = lexicon[key]
        senses = list(target.senses)
        senses.insert(len(senses) if self.at is None else min(self.at, len(senses)), sense)
        lexicon.put(key, replace(target, senses=tuple(senses)))
        return Done(f"Moved {quote(sense.gloss)}.", key)


class AddExample(SenseCommand, tag="add_example", frozen=True):
    """With `igt`, the server takes the rest from that sentence of `file`, or of this file."""

    title = "Add an example"

    igt: str | None = None
    file: str | None = None
    text: str = ""
    translation: str = ""
    translation_lang: str = ""
    reference: str = ""

    def run(self, lexicon: Revision) -> Done:
        entry, sense = self.found(lexicon)
        if not (text := self.text.strip()):
            raise Refusal("an example needs a sentence")
        if any(main(example.forms) == text for example in sense.examples):
            return Done("The sense has this example already.", self.entry)
        example = Example(
            forms={next(iter(entry.forms), lexicon.language): text},
            translations=_texts(lexicon.gloss_tag(self.translation_lang), self.translation),
            reference=self.reference,
        )
        new = replace(sense, examples=(*sense.examples, example))
        lexicon.put(self.entry, with_sense(entry, sense, new))
        return Done(f"Added an example to {quote(entry.headword)}.", self.entry)


class DeleteExample(SenseCommand, tag="delete_example", frozen=True):
    title = "Delete an example"

    example: Number

    def run(self, lexicon: Revision) -> Done:
        entry, sense = self.found(lexicon)
        _at(sense.examples, self.example, "example")
        new = replace(sense, examples=_put(sense.examples, self.example, []))
        lexicon.put(self.entry, with_sense(entry, sense, new))
        return Done(f"Deleted an example of {quote(entry.headword)}.", self.entry)


def _form(text: str) -> str:
    if not bare(text):
        raise Refusal("an entry needs a form")
    return text.strip()


def _texts(tag: str, text: str) -> Texts:
    return {tag: text.strip()} if text.strip() else {}


def _new_sense(lexicon: Revision, gloss: str, word_class: str) -> Sense:
    return Sense(word_class=word_class.strip(), glosses=_texts(lexicon.gloss_language, gloss))


def _at(parts: tuple[T, ...], at: int, noun: str) -> T:
    if at >= len(parts):
        raise Refusal(f"this {noun} is no longer there")
    return parts[at]


def _put(parts: tuple[T, ...], at: int, new: list[T]) -> tuple[T, ...]:
    return (*parts[:at], *new, *parts[at + 1 :])


def _marks_agreed(part: Entry | Allomorph, field: str, old: str | Texts) -> Entry | Allomorph:
    """The hyphens of a form and its morph type say the same, so each follows the other."""
    if field == "morph_type" and part.morph_type in MORPH_TYPES and part.morph_type != old:
        forms = {tag: marked(form, part.morph_type) for tag, form in part.forms.items()}
        return replace(part, forms=forms)
    if field == "forms" and not isinstance(old, str):
        if (kind := morph_type_of(main(part.forms))) != morph_type_of(main(old)):
            return replace(part, morph_type=kind)
    return part


ENTRY_COMMANDS = by_op(
    AddEntry,
    AddEntries,
    EditEntry,
    AddAllomorph,
    NumberEntry,
    DeleteEntry,
    MergeEntries,
    SplitEntry,
    AddSense,
    DeleteSense,
    MergeSenses,
    SplitSense,
    MoveSense,
    AddExample,
    DeleteExample,
)
