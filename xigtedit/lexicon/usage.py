"""How texts use a lexicon: how often each sense occurs, and which morphemes it lacks."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from xigtedit.lexicon.entry import Entry, Sense
from xigtedit.lexicon.index import gloss_key, gloss_keys, spelling_key
from xigtedit.lexicon.slips import typos


class Use(NamedTuple):
    """A morpheme of the texts, as it is written there."""

    form: str
    gloss: str
    times: int


class Morpheme(NamedTuple):
    """The uses of one spelling. `senses` counts them by the entry's key and the sense's place.

    `lacking` are the glosses that no sense has, the commonest first, and `typos` what some of
    those may be meant for.
    """

    form: str
    senses: dict[tuple[str, int], int]
    lacking: dict[str, int]
    typos: dict[str, str]


def spellings_of(entry: Entry) -> list[str]:
    """Those by which the index finds it."""
    return [*dict.fromkeys(filter(None, map(spelling_key, [*entry.spellings, entry.headword])))]


def glosses_of(sense: Sense) -> set[str]:
    """What a text may have for it, in any language."""
    return {gloss for text in sense.glosses.values() for gloss in gloss_keys(text)}


def by_spelling(uses: Iterable[Use]) -> dict[str, list[Use]]:
    found: dict[str, list[Use]] = {}
    for use in uses:
        found.setdefault(spelling_key(use.form), []).append(use)
    return found


def morpheme_of(uses: Sequence[Use], entries: Mapping[str, Entry]) -> Morpheme:
    """From the uses and the entries of one spelling."""
    places: dict[str, list[tuple[str, int]]] = {}
    for key, entry in entries.items():
        for at, sense in enumerate(entry.all_senses()):
            for gloss in glosses_of(sense):
                places.setdefault(gloss, []).append((key, at))
    senses, lacking, slips = dict[tuple[str, int], int](), dict[str, int](), dict[str, str]()
    for _, gloss, times in uses:
        for place in (own := places.get(gloss_key(gloss), ())):
            senses[place] = senses.get(place, 0) + times
        if not own:
            lacking[gloss] = lacking.get(gloss, 0) + times
    if lacking:
        lacking = dict(sorted(lacking.items(), key=lambda pair: -pair[1]))
        known = [sense.gloss for entry in entries.values() for sense in entry.all_senses()]
        slips = typos([*filter(None, known), *lacking])
    # It has a capital only if it always has.
    form = min((use.form for use in uses), key=lambda form: form[:1].isupper(), default="")
    return Morpheme(form, senses, lacking, {g: like for g, like in slips.items() if g in lacking})


def mistyped_senses(entry: Entry, counts: Sequence[int]) -> dict[int, int]:
    """Glossing makes a sense of a typo too. By place, each with that of the sense that is meant."""
    glosses = [sense.gloss for sense in entry.all_senses()]
    ranked = sorted(range(len(glosses)), key=lambda at: -counts[at])
    slips = typos([*dict.fromkeys(glosses[at] for at in ranked if glosses[at])])
    places = ((glosses.index(rare), glosses.index(like)) for rare, like in slips.items())
    return {rare: like for rare, like in places if counts[rare]}
