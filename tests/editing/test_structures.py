"""Dependencies, links and trees."""

import pytest

from tests.igts import arcs, enriched, glossed, igt, tier
from xigtedit.model.brackets import write_brackets
from xigtedit.model.structures import Tree

BRACKETS = "(S (AUX Did) (NP (D the) (N dog)) (V run))"


def brackets(editor):
    return " ".join(write_brackets(Tree(editor.network, "ps")).split())


def test_a_new_head_replaces_the_arc_and_keeps_its_label(edit):
    editor = edit(enriched())
    editor.do("set_head", tier="ds", dep="w3", head="w1")
    assert (editor["ds.head"], editor["ds"][2]) == (["tolu-mi", "", "mika"], "discourse")
    assert "cycle" in editor.refuses("set_head", tier="ds", dep="w2", head="w3")


def test_another_root_leaves_one_root(edit):
    editor = edit(enriched())
    editor.do("set_head", tier="ds", dep="w1", head=None, label="root")
    assert (editor["ds.head"], editor.flagged) == (["", "mika", "tolu-mi"], {"ds2"})


@pytest.mark.parametrize("root", ["w1", "w2", "w3", "w4"])
def test_another_root_ends_every_cycle(edit, root):
    graph = arcs((1, 0, "a"), (4, 0, "b"), (2, 3, "c"), (3, 2, "d"), (2, 1, "e"), (4, 4, "f"))
    editor = edit(glossed("a b c d", more=[graph]))
    editor.do("set_head", tier="ds", dep=root)
    assert not {p.code for p in editor.problems} & {"dependency-cycle", "several-roots"}


def test_a_word_with_two_arcs_needs_to_be_told_which(edit):
    editor = edit(glossed("a b c d", more=[arcs((1, 2, "x"))]))
    editor.do("set_head", tier="ds", dep="w1", head="w3", add=True)
    assert "ds1, ds2" in editor.refuses("set_head", tier="ds", dep="w1", head="w4")
    editor.do("set_head", tier="ds", dep="w1", head="w4", arc="ds2")
    assert editor["ds.head"] == ["b", "d"]


def test_links_are_many_to_many_and_never_repeat(edit):
    editor = edit(enriched())
    for source, target in [("tw1", "g3"), ("tw1", "g4"), ("tw1", "g4"), ("tw4[0:2]", "g3")]:
        editor.do("link", tier="a", source=source, target=target)
    assert editor["a.source"] == ["dog", "run", "Did", "Did", "ru"]


@pytest.mark.parametrize(
    ("op", "fields", "result"),
    [
        (
            "group_nodes",
            {"tier": "ps", "nodes": ["ps4", "ps5"], "label": "C"},
            "(S (AUX Did) (C (NP (D the) (N dog)) (V run)))",
        ),
        ("ungroup_node", {"node": "ps5"}, "(S (AUX Did) (D the) (N dog) (V run))"),
        (
            "move_node",
            {"node": "ps1", "parent": "ps5"},
            "(S (NP (AUX Did) (D the) (N dog)) (V run))",
        ),
        ("move_node", {"node": "ps1"}, "(AUX Did) (S (NP (D the) (N dog)) (V run))"),
        (
            "add_node",
            {"tier": "ps", "label": "*T*", "parent": "ps5", "index": 0},
            "(S (AUX Did) (NP (*T*) (D the) (N dog)) (V run))",
        ),
        ("delete_item", {"item": "ps5", "choice": "delete"}, "(S (AUX Did) (V run))"),
        ("set_text", {"item": "ps5", "text": "DP"}, "(S (AUX Did) (DP (D the) (N dog)) (V run))"),
    ],
)
def test_changing_a_tree(edit, op, fields, result):
    editor = edit(enriched())
    editor.do(op, **fields)
    assert brackets(editor) == result


def test_a_tree_stays_a_tree(edit):
    editor = edit(enriched())
    assert "cycle" in editor.refuses("move_node", node="ps6", parent="ps5")
    assert "leaf" in editor.refuses("move_node", node="ps1", parent="ps4")
    assert "different parents" in editor.refuses("group_nodes", tier="ps", nodes=["ps1", "ps2"])


def test_brackets_keep_the_nodes_that_recur(edit):
    editor = edit(enriched())
    assert brackets(editor) == BRACKETS
    report = editor.do("set_tree", tier="ps", text="[SQ [AUX Did] [NP the dog] [VP [V run] *]]")
    assert brackets(editor) == "(SQ (AUX Did) (NP (D the) (N dog)) (VP (V run) (*)))"
    assert (report.changed, report.removed, len(report.added)) == (("ps6",), (), 2)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(S\n (NP dog)", "line 1, column 1 is never closed"),
        ("(S dog))", "column 8"),
        ("(N cat)", "“cat”"),
    ],
)
def test_bad_brackets_are_refused_with_the_place(edit, text, cause):
    assert cause in edit(enriched()).refuses("set_tree", tier="ps", text=text)


def test_an_older_syntax_tier_keeps_its_attributes_and_commas(edit):
    nodes = [{"lex": "w1", "text": "N"}, {"lex": "w2", "text": "V"}, {"node": "x1,x2", "text": "S"}]
    words = tier("w", "words", [{"text": word} for word in "abc"])
    editor = edit(igt(words, tier("x", "syntax", nodes, lex="w", node="x")))
    editor.do("group_nodes", tier="x", nodes=["x2", "w3"], label="VP")
    assert editor.written("x", "node") == [None, None, "x1,x5", None, "x2,x4"]
    assert editor.written("x", "lex")[3] == "w3"
