"""Type into one field of an entry."""

from typing import Literal

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.lexicon.commands.base import (
    Done,
    EntryCommand,
    Number,
    checked_form,
    part_at,
    with_parts,
)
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
from xigtedit.lexicon.revision import Renaming, Revision
from xigtedit.lexicon.senses import SenseName, sense_in, with_sense

_OF_FORMS = ("forms", "citation")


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
            return part_at((*entry.allomorphs, Allomorph()), self.allomorph, "allomorph")
        if self.sense is None:
            return entry
        sense = sense_in(entry, self.sense)
        return sense if self.example is None else part_at(sense.examples, self.example, "example")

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
            lexicon.renamings.append(Renaming([old], senses, bare(checked_form(self.text))))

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
                return replace(entry, allomorphs=with_parts(entry.allomorphs, self.allomorph, kept))
        assert isinstance(new, Example)
        sense = sense_in(entry, self.sense or 0)
        examples = with_parts(sense.examples, self.example or 0, [new])
        return with_sense(entry, sense, replace(sense, examples=examples))


def _marks_agreed(part: Entry | Allomorph, field: str, old: str | Texts) -> Entry | Allomorph:
    """The hyphens of a form and its morph type say the same, so each follows the other."""
    if field == "morph_type" and part.morph_type in MORPH_TYPES and part.morph_type != old:
        forms = {tag: marked(form, part.morph_type) for tag, form in part.forms.items()}
        return replace(part, forms=forms)
    if field == "forms" and not isinstance(old, str):
        if (kind := morph_type_of(main(part.forms))) != morph_type_of(main(old)):
            return replace(part, morph_type=kind)
    return part
