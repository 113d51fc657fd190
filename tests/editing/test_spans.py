"""References that the user sets."""

import pytest

from tests.igts import enriched, glossed, igt, tier


def test_a_span_may_be_discontiguous_and_take_from_several_items(edit):
    editor = edit(enriched())
    spans = [{"item": "w2", "start": 5, "end": 7}, {"item": "w3", "whole": True, "spaced": True}]
    editor.do("set_reference", item="m3", attribute="segmentation", expression=spans)
    assert (editor.written("m", "segmentation")[2], editor["m"][2]) == ("w2[5:7],w3", "mi sa")


@pytest.mark.parametrize(
    ("item", "attribute", "expression", "cause"),
    [
        ("m2", "segmentation", "w2[0:99]", "7 characters"),
        ("m2", "segmentation", "w9", "no item w9"),
        ("m2", "segmentation", "w2[", "no expression"),
        ("g1", "alignment", "t1", "t1 cannot be referred to"),
        ("m2", "alignment", "w2", "together"),
        ("p1", "content", "w1", "depend on itself"),
        ("ps5", "children", "ps6", "cycle"),
        ("ds2", "head", "w1", "cycle"),
    ],
)
def test_a_reference_that_would_not_hold_is_refused(edit, item, attribute, expression, cause):
    editor = edit(enriched())
    assert cause in editor.refuses(
        "set_reference", item=item, attribute=attribute, expression=expression
    )


def test_a_re_attached_gloss_stands_in_text_order(edit):
    editor = edit(enriched())
    editor.do("set_reference", item="g1", attribute="alignment", expression="m4")
    assert editor["g"] == ["run", "PST", "dog", "Q"]


def test_a_tier_without_a_parent_gets_one(edit):
    editor = edit(
        igt(tier("p", "phrases", [{"text": "mika"}]), tier("t", "translations", [{"text": "dog"}]))
    )
    editor.do("set_reference", item="t1", attribute="alignment", expression="p1")
    assert editor.network.tiers["t"].attributes["alignment"] == "p"


@pytest.mark.parametrize(
    ("expression", "words"),
    [("p1[5:15]", ["mika", "tolu-mi sa"]), ("p1[0:2]", ["mi", "ka", "tolu-mi", "sa"])],
)
def test_selected_text_becomes_a_word_and_no_gloss_is_lost(edit, expression, words):
    editor = edit(enriched())
    editor.do("add_item", tier="w", expression=expression)
    assert (editor["w"], editor["g"]) == (words, ["dog", "run", "PST", "Q"])


@pytest.mark.parametrize("style", ["standoff", "spelled"])
@pytest.mark.parametrize("item", ["w2", "m3"])
def test_an_item_switches_between_selecting_and_owning_with_the_same_value(edit, style, item):
    editor = edit(glossed("mika tolu-mi", style=style))
    values = editor.all_values()
    for mode in ("selects", "owns", "selects", "shadows"):
        editor.do("set_mode", item=item, mode=mode)
        assert (editor.network.items[item].text is None) == (mode == "selects")
        assert editor.all_values() == values


def test_a_gloss_that_owns_its_text_leaves_the_line_alone(edit):
    editor = edit(enriched("standoff"))
    editor.do("set_mode", item="g1", mode="owns")
    editor.do("set_text", item="g1", text="dogs")
    assert editor["n"][1] == "dog run-PST Q"
