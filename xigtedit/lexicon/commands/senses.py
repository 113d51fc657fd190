"""Add, delete, merge, split and move senses, and give them examples."""

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.lexicon.commands.base import (
    Done,
    EntryCommand,
    Number,
    new_sense,
    part_at,
    texts_of,
    with_parts,
)
from xigtedit.lexicon.entry import (
    Entry,
    Example,
    Sense,
    main,
)
from xigtedit.lexicon.merging import is_same_in_class, merged_senses
from xigtedit.lexicon.revision import Place, Renaming, Revision
from xigtedit.lexicon.senses import SenseName, ids_in, sense_in, with_sense, with_senses
from xigtedit.model.wording import quote


class AddSense(EntryCommand, tag="add_sense", frozen=True):
    title = "Add a sense"

    entry: str
    gloss: str = ""
    word_class: str = ""

    def run(self, lexicon: Revision) -> Done:
        entry, sense = lexicon[self.entry], new_sense(lexicon, self.gloss, self.word_class)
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
            translations=texts_of(lexicon.gloss_tag(self.translation_lang), self.translation),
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
        part_at(sense.examples, self.example, "example")
        new = replace(sense, examples=with_parts(sense.examples, self.example, []))
        lexicon.put(self.entry, with_sense(entry, sense, new))
        return Done(f"Deleted an example of {quote(entry.headword)}.", self.entry)
