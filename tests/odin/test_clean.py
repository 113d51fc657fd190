"""Raw lines become cleaned and normalized ones."""

import pytest

from tests.igts import glossed, igt
from tests.source_lines import in_three_states, raw_tier
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.provenance import made_by
from xigtedit.odin.clean import clean


def shown(tier):
    return [f"{i.attributes['tag']}{i.attributes.get('judgment', '')}|{i.text}" for i in tier.items]


def normal(*lines):
    return shown(clean(read_igt(igt(raw_tier(*lines)), "i1")).tiers[-1])


def test_each_state_is_aligned_to_the_one_before_and_raw_lines_stay():
    lines = "L+CR|  (1) mika      sa", "L+CR|           tolu", "B|", "G|      dog  run  Q"
    before = read_igt(igt(raw_tier(*lines)), "i1")
    raw, cleaned, normalized = clean(before).tiers
    assert raw is before.tiers[0]
    assert shown(cleaned) == ["L+CR|(1) mika tolu sa", "G|    dog  run  Q"]
    assert [item.attributes["alignment"] for item in cleaned.items] == ["r1,r2", "r4"]
    assert normalized.items[0].attributes == {
        "id": "n1",
        "alignment": "c1",
        "line": "1 2",
        "tag": "L",
    }
    assert made_by(normalized) == "clean"


def test_an_accent_on_a_line_of_its_own_returns_to_its_vowel():
    assert normal("L+CR|mika", "L+CR| ¯   tolu")[0] == "L|mīka tolu"


def test_a_long_example_is_unwrapped():
    lines = "L|(2) mika tolu", "G|    dog run", "L|    sa", "G|    Q", "T|`Did the", "T|dog run?'"
    assert normal(*lines) == ["L|mika tolu sa", "G|dog run Q", "T|Did the dog run?"]


def test_two_numbered_examples_stay_two_whether_stacked_or_side_by_side():
    expected = ["L|mika", "G|dog", "L|tolu", "G|run"]
    assert normal("L|a. mika", "G|   dog", "L|b. tolu", "G|   run") == expected
    assert normal("L+DB|a. mika    b. tolu", "G+DB|   dog        run") == expected


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("(12) b. *Mika tolu", "L*|Mika tolu"),
        ("3.  ?? mika tolu .", "L??|mika tolu."),
        ("(iv) #mika tolu", "L#|mika tolu"),
        ("?ika to?u", "L|?ika to?u"),
        ("*(mika) tolu", "L|*(mika) tolu"),
        ("'mika \"tolu", "L|'mika \"tolu"),
    ],
)
def test_numbers_and_judgments_leave_the_text_and_letters_stay(line, expected):
    assert normal(f"L|{line}") == [expected]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("`The dogs' owner ran.' (Ane 1999: 4)", ["T|The dogs' owner ran.", "M+AC|Ane 1999: 4"]),
        ("“It ran.” (lit. ‘It legged.’)", ["T|It ran.", "T+LT|It legged."]),
        ("Intended: `It ran'.", ["T|It ran.", "M+EX|Intended:"]),
        ("*`It ran.' or `It runs.'", ["T*|It ran.", "T+AL|It runs."]),
        ('"Run," she said.', ['T|"Run," she said.']),
        ("For a dog, it ran (fast)", ["T|For a dog, it ran (fast)"]),
    ],
)
def test_a_translation_is_parted_from_its_quotes_and_remarks(line, expected):
    assert normal(f"T|{line}") == expected


def test_a_language_name_gets_a_line_of_its_own():
    assert normal("L+LN|mika   (Mikan)", "G|dog") == ["L|mika", "G|dog", "M+LN|Mikan"]


def test_traces_leave_the_text_and_are_kept_in_a_line_of_markup():
    lines = normal("L|[CP mika ti tolu-mi ]", "G|    dog     run-PST")
    assert lines[1:] == ["G|dog run-PST", "M+SY|[CP mika ti tolu-mi ]"]


def test_what_looks_like_a_trace_stays_if_it_has_a_gloss():
    assert normal("L|mika ti tolu", "G|dog you run") == ["L|mika ti tolu", "G|dog you run"]


def test_stray_spaces_close_where_the_hyphens_then_agree():
    assert normal("L|sa tolu- mi", "G|not get up-PST") == ["L|sa tolu-mi", "G|not get.up-PST"]


def test_counts_that_agree_by_chance_give_way_to_an_open_hyphen():
    assert normal("L|tolu- ne-mi", "G|get up-PST") == ["L|tolu-ne-mi", "G|get.up-PST"]


def test_glosses_that_could_be_grouped_in_two_ways_are_not_grouped():
    assert normal("L|mika sa tolu-mi", "G|big dog now run-PST")[1] == "G|big dog now run-PST"


def test_lines_that_are_there_are_replaced_only_afresh():
    before = read_igt(in_three_states("L|(1) mika"), "i1")
    assert clean(before) is before
    after = clean(before, afresh=True)
    assert [tier.id for tier in after.tiers] == ["r", "c", "n"]
    assert shown(after.tiers[2]) == ["L|mika"]
    assert clean(after, afresh=True) is after


def test_lines_that_other_tiers_select_from_are_never_replaced():
    before = read_igt(glossed("(1) mika", "x dog", "A dog.", "standoff"), "i1")
    assert clean(before, afresh=True) is before
