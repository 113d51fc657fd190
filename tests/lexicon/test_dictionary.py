"""The list of entries: its order, what is found in it, and what it points out."""

import pytest

from xigtedit.lexicon.dictionary import Dictionary
from xigtedit.lexicon.duplicates import duplicates_of
from xigtedit.lexicon.entry import Allomorph, Entry, Sense
from xigtedit.lexicon.index import Index
from xigtedit.lexicon.slips import unknown_labels
from xigtedit.lexicon.usage import Use
from xigtedit.model.orthography import DEFAULT, Orthography


def entry(form, *glosses, also=(), word_class="", definition=""):
    senses = (
        Sense(glosses={"en": gloss}, word_class=word_class, definitions={"en": definition})
        for gloss in glosses
    )
    allomorphs = (Allomorph(forms={"x": one}) for one in also)
    return Entry(forms={"x": form}, senses=tuple(senses), allomorphs=tuple(allomorphs))


def dictionary(*entries, uses=(), orthography=DEFAULT):
    """An entry's key is its headword."""
    made = Dictionary(Index())
    for one in entries:
        made.index.put(one.headword, one)
    made.follow([Use(*use) for use in uses], orthography)
    return made


def test_entries_follow_the_alphabet_and_an_affix_its_stem():
    entries = [entry(form, "x") for form in ("-na", "a", "nga", "nu", "na")]
    assert dictionary(*entries).listed("entries") == ["a", "na", "-na", "nga", "nu"]
    own = Orthography(alphabet=("n", "ng", "u", "a"))
    assert dictionary(*entries, orthography=own).listed("entries") == [
        "nu",
        "na",
        "-na",
        "nga",
        "a",
    ]


def test_a_form_is_found_before_a_meaning_and_the_whole_before_a_part():
    made = dictionary(
        entry("ago", "stone"),
        entry("ba", "leave", definition="to go away"),
        entry("ca", "go"),
        entry("da", "go.out"),
        entry("Góta", "drop"),
        entry("za", "fish", also=["go"]),
        entry("-go", "PST"),
        entry("ma", "mother"),
        uses=[("gol", "lake", 1)],
    )
    assert made.listed("entries", "go") == ["-go", "za", "ca", "Góta", "~gol", "da", "ba", "ago"]
    assert made.listed("entries", "go out") == ["da"]
    assert dictionary(entry("be", "x"), entry("bė", "y")).listed("entries", "bė") == ["bė", "be"]


def test_counts_and_findings_follow_the_texts_and_the_lexicon():
    uses = [("Köpeğ", "dog", 1), ("köpek", "dog", 2), ("köpek", "cur", 1), ("git", "go.out", 4)]
    dog = entry("köpek", "scoundrel", "dog", also=["köpeğ"])
    made = dictionary(dog, entry("git", "go out; leave"), entry("ev", "house"), uses=uses)
    assert made.sense_counts("köpek", dog) == [0, 3]
    assert (made.listed("lacking"), made.listed("unused")) == (["~köpek"], ["ev"])
    assert made.listed("entries", by_count=True) == ["git", "köpek", "ev"]
    made.index.put("köpek", entry("köpek", "cur", "dog"))
    made.follow([Use(*use) for use in [*uses[:3], ("ev", "house", 1)]], DEFAULT)
    assert (made.listed("lacking"), made.listed("unused")) == (["~köpeğ"], ["git"])
    assert made.entries["~köpeğ"].headword == "Köpeğ"


def test_slips_are_told_from_other_meanings():
    uses = [("mi", "PST", 9), ("mi", "PAST", 1), ("mi", "PRS", 2), ("ka", "1SG", 3)]
    uses += [("ka", "2SG", 1), ("su", "watre", 5), ("ev", "house", 2), ("ev", "hosue", 1)]
    made = dictionary(entry("su", "water"), entry("ev", "house", "hosue"), uses=uses)
    slips = {gloss: like for m in made.morphemes.values() for gloss, like in m.typos.items()}
    assert slips == {"PAST": "PST", "watre": "water"}
    assert made.listed("typos") == ["ev", "~mi", "~su"]
    assert unknown_labels([use[1:] for use in uses], declared=[]) == [("PAST", 1)]
    assert unknown_labels([use[1:] for use in uses], declared=["PAST"]) == []


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        (entry("soko", "market"), entry("soko", "markte"), True),
        (entry("soko", "market"), entry("sokko", "market"), True),
        (entry("bė", "hit"), entry("be", "hit"), True),
        (entry("abe", "stand", also=["mi"]), entry("mi", "stand"), True),
        (entry("soko", "market"), entry("soko"), True),
        (entry("paa", "roof"), entry("paa", "gazelle"), False),
        (entry("-ta", "PL"), entry("-ti", "PL"), False),
        (entry("-ki", "PL"), entry("ki-", "PL"), False),
        (entry("kazi", "work", word_class="n"), entry("kazi", "work", word_class="v"), False),
    ],
)
def test_duplicates_are_alike_in_form_and_meaning(one, other, expected):
    index = Index()
    index.put("one", one)
    index.put("other", other)
    assert (duplicates_of("one", index), duplicates_of("other", index)) == (
        ["other"] * expected,
        ["one"] * expected,
    )
