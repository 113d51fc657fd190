"""How glossing changes a lexicon. A glossed morpheme is given as an entry with one sense."""

from collections.abc import Callable, Container

from msgspec.structs import replace

from xigtedit.lexicon.commands.base import Done, EntryCommand
from xigtedit.lexicon.entry import UNKNOWN_LANGUAGE, Entry, Sense, bare, main, marked
from xigtedit.lexicon.index import gloss_key, has_gloss, spelling_key
from xigtedit.lexicon.revision import Revision
from xigtedit.lexicon.senses import refers_to, with_sense

Unedited = Callable[[str], Container[str]]
"""For an entry's key, its id and those of its senses, if they are just as glossing made them."""


def form_of(morpheme: Entry) -> str:
    """As the text has it, where the entry's own is a lemma."""
    return main(morpheme.allomorphs[-1].forms if morpheme.allomorphs else morpheme.forms)


def pair_of(morpheme: Entry) -> tuple[str, str]:
    """What makes a morpheme belong to a sense."""
    return spelling_key(form_of(morpheme)), gloss_key(morpheme.senses[0].gloss)


def take_in(lexicon: Revision, morpheme: Entry, unedited: Unedited) -> None:
    """A known form gets a further sense. What a person has written is never changed."""
    form, given = form_of(morpheme), morpheme.senses[0]
    given = replace(given, glosses={lexicon.gloss_tag(tag): t for tag, t in given.glosses.items()})
    keys = lexicon.spelled(form)
    for key in keys:
        if _sense_with(lexicon.outline(key), given.gloss):
            if (made := unedited(key)) and (own := _sense_with(entry := lexicon[key], given.gloss)):
                glosses = {**own.glosses, **dict(list(given.glosses.items())[1:])}
                new = replace(own, word_class=given.word_class or own.word_class, glosses=glosses)
                lexicon.put(key, with_sense(entry, own, new) if own.id in made else entry)
            return
    if key := next((k for k in keys if _marks(lexicon.outline(k)) == _marks(morpheme)), ""):
        lexicon.put(key, replace(entry := lexicon[key], senses=(*entry.senses, given)))
    else:
        forms = {lexicon.language: form}
        lexicon.add(Entry(forms=forms, morph_type=morpheme.morph_type, senses=(given,)))


class AddMorphemes(EntryCommand, frozen=True):
    """Morphemes that were glossed before the lexicon was there, or by another program."""

    title = "Add morphemes of the texts"

    morphemes: tuple[Entry, ...]

    @staticmethod
    def plain(form: str, gloss: str) -> Entry:
        return Entry(
            forms={UNKNOWN_LANGUAGE: form}, senses=(Sense(glosses={UNKNOWN_LANGUAGE: gloss}),)
        )

    def run(self, lexicon: Revision) -> Done:
        for morpheme in self.morphemes:
            take_in(lexicon, morpheme, lambda _: ())
        new = sum(key not in lexicon.index.entries for key in lexicon.entries)
        grown = len(lexicon.entries) - new
        said = [f"Added {_entries(new)}."] * bool(new)
        said += [f"Added senses to {_entries(grown)}."] * bool(grown)
        shown = next(iter(lexicon.entries), None)
        return Done(" ".join(said) or "The lexicon has all of these.", shown)


def _entries(count: int) -> str:
    return f"{count:,} {'entry' if count == 1 else 'entries'}"


def give_up(
    lexicon: Revision, morpheme: Entry, unedited: Unedited, is_used: Callable[[Entry], bool]
) -> None:
    """Remove the sense of a morpheme that has been corrected, and an entry that had no other."""
    for key in lexicon.spelled(form_of(morpheme)):
        if _sense_with(lexicon.outline(key), morpheme.senses[0].gloss) and (made := unedited(key)):
            sense = _sense_with(entry := lexicon[key], morpheme.senses[0].gloss)
            if sense and sense.id in made and not is_used(morpheme):
                rest = with_sense(entry, sense)
                stays = bool(rest.senses) or entry.id not in made
                ids = {sense.id: ""} | ({} if stays else {entry.id: "", entry.guid: ""})
                related = (lexicon.index.entries[other] for other in lexicon.index.related)
                if not any(refers_to(other, ids) for other in related):
                    lexicon.put(key, rest if stays else None)


def _sense_with(entry: Entry, gloss: str) -> Sense | None:
    return next((sense for sense in entry.all_senses() if has_gloss(sense.glosses, gloss)), None)


def _marks(entry: Entry) -> tuple[str, ...]:
    """What stands before and after its form. A clitic is an affix here, since texts waver."""
    form = main(entry.forms)
    form = marked(form, entry.morph_type) if bare(form) == form else form
    return tuple("-" * (edge in ("-", "=")) for edge in (form[:1], form[-1:]))
