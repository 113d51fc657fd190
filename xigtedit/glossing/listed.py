"""What a dictionary teaches: forms with their glosses, and where in a word each can stand."""

from collections.abc import Iterator

from xigtedit.glossing.observation import PREFIX, STEM, SUFFIX, Listed, Observation
from xigtedit.lexicon.entry import Allomorph, Entry, Sense, bare, main, morph_type_of
from xigtedit.model.folding import exact
from xigtedit.model.segmentation import uncapitalized

_PLACES = {
    "prefix": [(PREFIX, "-")],
    "suffix": [(SUFFIX, "-")],
    "infix": [(PREFIX, "-"), (SUFFIX, "-")],
    "circumfix": [(PREFIX, "-"), (SUFFIX, "-")],
    # FLEx's clitics are often written as words of their own.
    "proclitic": [(PREFIX, "="), (STEM, "-")],
    "enclitic": [(SUFFIX, "="), (STEM, "-")],
    "clitic": [(PREFIX, "="), (SUFFIX, "="), (STEM, "-")],
}
_LONGEST_DEFINITION = 3


def taught_by(entry: Entry, glossed_in: str = "") -> Observation | None:
    """`glossed_in` is the tag of the glosses to prefer."""
    meanings = [
        (gloss, sense.word_class)
        for sense in entry.all_senses()
        for gloss in _glosses(sense, glossed_in)
    ]
    listed = (
        Listed(form, place, mark, gloss, word_class, rank)
        for form, place, mark in dict.fromkeys(_forms(entry))
        for rank, (gloss, word_class) in enumerate(meanings or [("", "")])
    )
    return None if entry.deleted else Observation("", (), "", (), tuple(listed))


def _forms(entry: Entry) -> Iterator[tuple[str, str, str]]:
    parts: tuple[Entry | Allomorph, ...] = (entry, *entry.allomorphs)
    for part in parts:
        for text in (part.forms or entry.citation).values():
            kind = morph_type_of(text)
            kind = (part.morph_type or entry.morph_type) if kind == "stem" else kind
            if (form := uncapitalized(exact(bare(text)))) and " " not in form:
                yield from ((form, *place) for place in _PLACES.get(kind, [(STEM, "-")]))


def _glosses(sense: Sense, language: str) -> list[str]:
    """A definition of a few words serves for a gloss."""
    gloss = sense.glosses.get(language) or sense.gloss
    definition = sense.definitions.get(language) or main(sense.definitions)
    texts = [exact(text).strip(" -=") for text in (gloss or definition).split(";")]
    return [text for text in texts if text and (gloss or len(text.split()) <= _LONGEST_DEFINITION)]
