"""Tiers, attributes and metadata."""

import pytest

from tests.igts import enriched, igt, tier
from xigtedit.model.languages import language
from xigtedit.workspace.survey import metadata_of

STYLES = pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])


def test_new_tiers_get_the_usual_ids_and_their_tokens(edit):
    editor = edit(igt(tier("p", "phrases", [{"text": "tolu-mi sa."}])))
    editor.do("add_tier", type="words", parents={"segmentation": "p"}, tokenize="words")
    for type_ in ("pos", "pos", "glosses"):
        editor.do("add_tier", type=type_, parents={"alignment": "w"})
    editor.do("add_tier", type="morphemes", parents={"segmentation": "w"}, tokenize="leipzig")
    assert list(editor.network.tiers) == ["p", "w", "m", "w-pos", "w-pos_b", "gw"]
    assert (editor["w"], editor["m"]) == (["tolu-mi", "sa", "."], ["tolu", "mi", "sa"])


def test_renaming_rewrites_every_reference_and_keeps_comments(edit):
    editor = edit(enriched().replace('<item id="w2"', '<!-- check --><item id="w2"'))
    values = editor.all_values()["i1"]
    editor.do("set_attributes", tier="w", attributes={"id": "words"})
    editor.do("set_attributes", item="w2", attributes={"id": "verb"})
    assert editor.all_values()["i1"] == {"words": values.pop("w"), **values}
    assert (editor.written("ds", "head"), editor.problems) == (["verb", None, "verb"], [])
    assert b"<!-- check -->" in editor.content
    assert "in use" in editor.refuses("set_attributes", item="w1", attributes={"id": "g1"})


def test_a_duplicated_tree_refers_to_its_own_nodes(edit):
    editor = edit(enriched())
    editor.do("duplicate_tier", tier="ps")
    assert editor.written("ps_b", "children")[-1] == "ps_b1 ps_b5 ps_b4"


def test_deleting_a_tier_takes_its_dependents_only_when_told(edit):
    editor = edit(enriched())
    assert set(editor.asks("delete_tier", tier="m")) == {"delete", "keep"}
    editor.do("delete_tier", tier="m", choice="delete")
    assert list(editor.network.tiers) == ["p", "w", "t", "tw", "pos", "ds", "ps"]


@STYLES
@pytest.mark.parametrize("gone", ["p", "w", "m", "g", "t", "tw"])
def test_keeping_the_dependents_keeps_their_values(edit, style, gone):
    editor = edit(enriched(style))
    values = editor.all_values()["i1"]
    del values[gone]
    editor.do("delete_tier", tier=gone, choice="keep")
    assert editor.all_values()["i1"] == values
    assert [problem for problem in editor.problems if problem.severity == "error"] == []


@STYLES
def test_glosses_move_up_to_the_letters_of_their_morphemes(edit, style):
    editor = edit(enriched(style))
    editor.do("delete_tier", tier="m", choice="keep")
    assert editor["g.alignment"] == ["mika", "tolu", "mi", "sa"]


def test_a_language_is_written_in_the_form_that_the_file_uses(edit):
    olac = (
        '<metadata xmlns:dc="d" xmlns:olac="o"><meta><dc:subject olac:code="ko"/></meta></metadata>'
    )
    editor = edit(igt(olac))
    editor.do("set_language", name="Turkish", code="tur")
    editor.do("set_language", igt=None, name="Tsez", code="ddo")
    assert b'<dc:subject olac:code="tur">Turkish</dc:subject>' in editor.content
    assert language(metadata_of(editor.file.document)) == ("Tsez", "ddo")


def test_a_known_prefix_is_declared_and_an_unknown_one_refused(edit):
    editor = edit(enriched())

    def holding(tag):
        return [{"tag": "metadata", "children": [{"tag": "meta", "children": [{"tag": tag}]}]}]

    editor.do("set_metadata", metadata=holding("dc:title"))
    assert b'xmlns:dc="http://purl.org/dc/elements/1.1/"' in editor.content
    assert "xmlns:my" in editor.refuses("set_metadata", metadata=holding("my:title"))
    assert "name" in editor.refuses("set_attributes", attributes={'a="b" c': "d"})
    assert "namespace" in editor.refuses("set_attributes", attributes={"xmlns": "urn:x"})
