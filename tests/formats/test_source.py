"""A record comes back as it was, and after an edit only that value differs."""

from random import Random

import msgspec
import pytest

from xigtedit.formats.source.differences import Differences, differences, restored
from xigtedit.formats.source.shape import Cell


def plain(cells):
    return [(c.name, c.value, c.attributes, plain(c.children)) for c in cells]


def back(ours, theirs, edited):
    stored = msgspec.json.encode(differences(ours, theirs) or Differences({}))
    return restored(edited, msgspec.json.decode(stored, type=Differences))


def glosses(*values):
    return [Cell("ge", value) for value in values]


@pytest.mark.parametrize(
    ("ours", "theirs", "edited", "expected"),
    [
        ("PST", ["-PST"], "PRS", ["-PRS"]),
        ("PST", ["-PST"], "3SG.PST", ["-3SG.PST"]),
        ("PST", ["-PST"], "", [""]),
        ("dog run-PST", ["dog  run -PST"], "cat run-PST", ["cat  run -PST"]),
        ("run.PFV", ["run", "PFV"], "walk.PFV", ["walk", "PFV"]),
        ("run.PFV", ["run", "PFV"], "walk", ["walk"]),
        ("", ["***"], "dog", ["dog"]),
        ("dog", ["DOG"], "cat", ["cat"]),
    ],
)
def test_an_edited_value_is_written_as_the_old_one_was(ours, theirs, edited, expected):
    assert [c.value for c in back(glosses(ours), glosses(*theirs), glosses(ours))] == theirs
    assert [c.value for c in back(glosses(ours), glosses(*theirs), glosses(edited))] == expected


def test_a_regular_record_stores_nothing_and_an_irregular_one_none_of_its_words():
    assert differences(glosses("dog"), glosses("dog")) is None
    assert b"dog" not in msgspec.json.encode(differences(glosses("dog.PL"), glosses("-dog", "PL")))


def test_a_new_value_fills_the_empty_field_and_the_order_of_fields_stays():
    text, free = Cell("tx", "mika"), Cell("ft", "A dog")
    theirs = [free, Cell("nt"), Cell("dt", "2020"), text]
    found = back([text, free], theirs, [text, free, Cell("nt", "Ask")])
    assert [cell.value for cell in found] == ["A dog", "Ask", "2020", "mika"]


def test_words_keep_their_spelling_when_they_move_and_others_come_and_go():
    def words(*pairs):
        return [Cell("w", value, key=key) for key, value in pairs]

    ours = words(("w1", "a"), ("w2", "b"), ("w3", "c"))
    theirs = [Cell("w", value) for value in ("a-", "", "b", "=c")]
    found = back(ours, theirs, words(("w3", "c"), ("w1", "a")))
    assert [cell.value for cell in found] == ["=c", "", "a-"]


def test_another_wording_holds_until_what_it_stands_for_is_edited():
    def ours(gloss, free="A dog"):
        return [Cell("ge", gloss), Cell("ft", free), Cell("tx", gloss, is_derived=True)]

    theirs = [Cell("line", "dog"), Cell("ft", "A dog")]
    assert [c.value for c in back(ours("dog"), theirs, ours("dog", "Hm"))] == ["dog", "Hm"]
    assert plain(back(ours("dog"), theirs, ours("cat"))) == plain(ours("cat")[:2])


def random_cells(random, depth=3):
    return [
        Cell(
            random.choice("ab"),
            random.choice(["", "x", "-x", "y", "x y", "x.y", "?", "z "]),
            random.choice([{}, {}, {"t": "1"}, {"t": "2", "u": ""}]),
            random_cells(random, depth - 1),
        )
        for _ in range(random.randint(0, depth))
    ]


def walk(cells):
    return [inner for cell in cells for inner in (cell, *walk(cell.children))]


def test_any_record_comes_back_whatever_the_shape_makes_of_it_and_no_edit_is_lost():
    for seed in range(1500):
        ours, theirs, edited = (random_cells(Random(n)) for n in (seed, -seed - 10**6, seed))
        assert plain(back(ours, theirs, ours)) == plain(theirs), seed
        for cell in Random(seed).sample(walk(edited), min(len(walk(edited)), 1)):
            cell.value = "zebra"
            assert sum("zebra" in c.value for c in walk(back(ours, theirs, edited))) == 1, seed
