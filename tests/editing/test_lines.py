"""Source lines are added, joined, split and restored, and double examples parted."""

from tests.igts import glossed
from tests.source_lines import in_three_states

WRAPPED = in_three_states("L|mika tolu", "G|dog run", "L|sa", "G|Q", "T|Did it run?")


def test_a_line_joins_the_next_of_its_kind(edit):
    editor = edit(WRAPPED)
    editor.do("join_lines", item="n1")
    assert editor["n"] == ["mika tolu sa", "dog run", "Q", "Did it run?"]
    assert editor.written("n", "alignment")[0] == "c1,c3"
    assert editor.written("n", "line")[0] == "1 3"
    assert "same kind" in editor.refuses("join_lines", item="n5")


def test_lines_that_interlock_join_by_column(edit):
    editor = edit(in_three_states("L+CR|mika      sa", "L+CR|     tolu"))
    editor.do("join_lines", item="c1")
    assert editor["c"] == ["mika tolu sa"]
    assert editor.written("n", "alignment") == ["c1", "c1"]


def test_both_parts_of_a_split_line_keep_its_source_and_tag(edit):
    editor = edit(WRAPPED)
    editor.do("split_line", item="c1", at=4)
    assert editor["c"][:2] == ["mika", "tolu"]
    assert editor.written("c", "alignment")[:2] == ["r1", "r1"]
    assert editor.written("c", "tag")[:2] == ["L", "L"]
    assert editor.flagged == {"n1"}


def test_a_new_line_has_its_tag_and_place(edit):
    editor = edit(WRAPPED)
    editor.do("add_line", tier="n", after="n1", text="Mikan", tag="M+LN")
    assert (editor["n"][1], editor.written("n", "tag")[1]) == ("Mikan", "M+LN")


def test_an_edited_line_and_a_deleted_one_are_restored(edit):
    editor = edit(WRAPPED)
    editor.do("set_text", item="n1", text="mika tol")
    editor.do("delete_item", item="n2")
    editor.do("restore_line", item="n1")
    editor.do("restore_line", item="c2", tier="n")
    assert editor["n"] == editor["c"]
    assert "still has" in editor.refuses("restore_line", item="c2", tier="n")


def test_a_citation_taken_from_a_line_does_not_stand_for_it(edit):
    editor = edit(WRAPPED)
    editor.do("set_attributes", item="n5", attributes={"tag": "M+AC"})
    editor.do("restore_line", item="c5", tier="n")
    assert editor.written("n", "tag")[4:] == ["T", "M+AC"]


def test_restoring_a_line_reaches_the_words_that_select_from_it(edit):
    editor = edit(glossed("mika tolu", "dog run", "It ran.", "standoff"))
    editor.do("set_text", item="w1", text="mike")
    editor.do("restore_line", item="n1")
    assert editor["w"] == ["mika", "tolu"]


def test_raw_lines_cannot_be_changed(edit):
    editor = edit(WRAPPED)
    assert "raw" in editor.refuses("add_line", tier="r", text="x")
    assert "raw" in editor.refuses("join_lines", item="r1")
    assert "raw" in editor.refuses("split_line", item="r1", at=4)
    assert "raw" in editor.refuses("restore_line", item="r1")


def test_stacked_examples_take_their_own_lines_and_share_the_heading(edit):
    editor = edit(in_three_states("M+LN|Mikan", "L|mika", "G|dog", "L|tolu", "G|run"))
    assert "without a line of language" in editor.refuses("split_example", item="n2")
    editor.do("split_example", item="n4")
    assert [(editor["r"], editor["n"]) for _ in editor.each_igt()] == [
        (["Mikan", "mika", "dog"],) * 2,
        (["Mikan", "tolu", "run"],) * 2,
    ]


def test_examples_side_by_side_are_cut_and_both_keep_the_raw_lines(edit):
    lines = "L+DB|mika sa tolu", "G+DB|dog Q run", "T+DB|A dog? Run!"
    editor = edit(in_three_states(*lines))
    editor.do("split_example", item="n1", at=8)
    assert [editor["n"] for _ in editor.each_igt()] == [
        ["mika sa", "dog Q", "A dog?"],
        ["tolu", "run", "Run!"],
    ]
    assert editor["r"][0] == "mika sa tolu"
    assert editor.written("n", "tag") == ["L", "G", "T"]


def test_words_and_glosses_go_with_their_half(edit):
    editor = edit(glossed("mika sa tolu-mi", "dog Q run-PST", "A dog? It ran.", "standoff"))
    editor.do("split_example", item="n1", at=8)
    assert [editor["g"] for _ in editor.each_igt()] == [["dog", "Q"], ["run", "PST"]]


def test_joining_reverses_the_split_of_a_line_with_its_sentence(edit):
    editor = edit(glossed("mika tolu", "dog run", style="standoff"))
    editor.do("split_line", item="n1", at=4)
    editor.do("join_lines", item="n1")
    assert (editor["p"], editor["g.alignment"]) == (["mika tolu"], ["mika", "tolu"])
