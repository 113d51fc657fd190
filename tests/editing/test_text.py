"""Changing text, and what follows it."""

import pytest

from tests.igts import arcs, enriched, glossed, igt, tags, tier

STYLES = pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])


@STYLES
@pytest.mark.parametrize(
    ("item", "text", "sentence", "morphemes"),
    [
        ("p1", "mikka tolu-mi sa", "mikka tolu-mi sa", "mikka tolu mi sa"),
        ("p1", "mikas atolu-mi sa", "mikas atolu-mi sa", "mikas atolu mi sa"),
        ("p1", "mka tolu-mi sah", "mka tolu-mi sah", "mka tolu mi sah"),
        ("p1", "mika tolu-mi sa.", "mika tolu-mi sa.", "mika tolu mi sa"),
        ("w3", "sa'", "mika tolu-mi sa'", "mika tolu mi sa'"),
        ("m3", "min", "mika tolu-min sa", "mika tolu min sa"),
        ("m3", "im", "mika tolu-im sa", "mika tolu im sa"),
        ("w1", "𞤢mika", "𞤢mika tolu-mi sa", "𞤢mika tolu mi sa"),
    ],
)
def test_a_typo_is_mended_everywhere_and_flags_nothing(
    edit, style, item, text, sentence, morphemes
):
    editor = edit(enriched(style))
    editor.do("set_text", item=item, text=text)
    assert editor["p"] == [sentence]
    assert editor["m"] == editor["g.alignment"] == morphemes.split()
    assert editor["g"] == ["dog", "run", "PST", "Q"]
    assert editor.flagged == set()


def test_spans_shift_and_ids_stay(edit):
    editor = edit(glossed("rnika tolu", "dog run"))
    report = editor.do("set_text", item="p1", text="mika tolu")
    assert editor.written("w", "segmentation") == ["p1[0:4]", "p1[5:9]"]
    assert editor.written("w", "id") == ["w1", "w2"]
    assert report.summary == "Updated the morpheme, the word and 1 span."


def test_a_stand_off_gloss_is_written_into_its_line_and_spares_the_raw_one(edit):
    editor = edit(enriched("standoff"))
    editor.do("set_text", item="g2", text="run-out now")
    assert editor["n"][1] == "dog run-out now-PST Q"
    assert editor["g"] == ["dog", "run-out now", "PST", "Q"]
    assert editor["r"][1] == "dog run-PST Q"
    assert "raw" in editor.refuses("set_text", item="r2", text="x")


def test_text_from_a_raw_line_is_shadowed(edit):
    raw = tier("r", "odin", [{"text": "(7) rnika"}], state="raw")
    editor = edit(igt(raw, tier("w", "words", [{"segmentation": "r1[4:9]"}], segmentation="r")))
    editor.do("set_text", item="w1", text="mika")
    assert (editor["w"], editor["w.segmentation"]) == (["mika"], ["rnika"])


def test_a_shadow_moves_with_its_span_and_goes_when_cleared(edit):
    editor = edit(enriched())
    editor.do("set_text", item="m3", text="min", shadow=True)
    editor.do("set_text", item="p1", text="mika toolu-mi sa")
    assert (editor["m"][2], editor["m.segmentation"][2]) == ("min", "mi")
    editor.do("set_text", item="m3", text="")
    assert editor["m"][2] == "mi"


def test_a_discontiguous_root_is_written_through(edit):
    morphemes = [{"segmentation": "w1[0:1+2:3+4:5]"}, {"segmentation": "w1[1:2,3:4]"}]
    editor = edit(
        igt(
            tier("w", "words", [{"text": "katab"}]),
            tier("m", "morphemes", morphemes, segmentation="w"),
        )
    )
    editor.do("set_text", item="m1", text="ksb")
    assert (editor["w"], editor["m"]) == (["kasab"], ["ksb", "a a"])


@STYLES
def test_a_new_word_gets_items_and_blank_cells(edit, style):
    editor = edit(
        glossed("mika tolu", "dog run", style=style, more=[tags("N", "V"), arcs((1, 2, "nsubj"))])
    )
    editor.do("set_text", item="p1", text="mika sa-ka tolu")
    assert editor["m"] == ["mika", "sa", "ka", "tolu"]
    assert editor["pos.alignment"] == editor["g.alignment"] == ["mika", "tolu"]
    assert editor["ds.head"] == ["tolu"]


def test_the_typed_range_tells_equal_words_apart(edit):
    editor = edit(glossed("sa sa tolu", "DEF Q run"))
    editor.do("set_text", item="p1", text="sa tolu", range=[0, 3], choice="delete")
    assert editor["g"] == ["Q", "run"]


@STYLES
def test_a_different_word_keeps_its_annotations_flagged_until_accepted(edit, style):
    editor = edit(enriched(style))
    editor.do("set_text", item="w1", text="zebro")
    assert {"g1", "pos1", "ds1"} <= editor.flagged
    editor.do("accept", item="pos1")
    editor.do("set_text", item="g1", text="dogs")
    assert not {"g1", "pos1"} & editor.flagged


def test_a_projected_tier_is_flagged_when_its_source_changes(edit):
    meta = '<metadata><meta type="data-provenance" projected-from="pos"/></metadata></tier>'
    projected = tags("N", id_="tw-pos", on="tw").replace("</tier>", meta)
    editor = edit(glossed("mika", "dog", "dog", more=[tags("N"), projected]))
    assert editor.do("set_text", item="pos1", text="V").summary == "Flagged 1 outdated tier."


@STYLES
def test_deleting_an_annotated_word_asks(edit, style):
    editor = edit(enriched(style))
    assert set(editor.asks("set_text", item="p1", text="mika tolu-mi")) == {"delete", "flag"}
    editor.do("set_text", item="p1", text="mika tolu-mi", choice="flag")
    assert (editor["w"][2], editor["g"][3], editor.flagged) == ("sa", "Q", {"w3"})
    editor.file.undo()
    editor.do("set_text", item="p1", text="mika tolu-mi", choice="delete")
    assert (editor["g"], editor["ds"]) == (["dog", "run", "PST"], ["nsubj", "root"])
    assert style != "standoff" or editor["n"][1] == "dog run-PST"


@pytest.mark.parametrize(
    ("text", "choice", "preview", "words"),
    [
        ("mi ka tolu-mi sa", "split", ["mi", "ka"], ["mi", "ka", "tolu-mi", "sa"]),
        ("mi ka tolu-mi sa", "keep", ["mi ka"], ["mi ka", "tolu-mi", "sa"]),
        ("mika tolu-misa", "merge", ["tolu-misa"], ["mika", "tolu-misa"]),
        ("mika tolu-misa", "keep", ["tolu-mi", "sa"], ["mika", "tolu-mi", "sa"]),
    ],
)
def test_a_moved_space_asks_and_previews_each_choice(edit, text, choice, preview, words):
    editor = edit(enriched())
    assert editor.asks("set_text", item="p1", text=text)[choice] == preview
    editor.do("set_text", item="p1", text=text, choice=choice)
    assert (editor["w"], editor["g"]) == (words, ["dog", "run", "PST", "Q"])


def test_several_questions_take_a_list_of_choices(edit):
    editor = edit(enriched())
    assert "delete" in editor.asks("set_text", item="p1", text="mi ka tolu-mi", choice="split")
    editor.do("set_text", item="p1", text="mi ka tolu-mi", choice=["split", "delete"])
    assert editor["w"] == ["mi", "ka", "tolu-mi"]


def test_a_letter_between_touching_morphemes_asks_for_its_side(edit):
    editor = edit(glossed("tolumi"))
    editor.do("split_item", item="m1", at=4)
    choices = editor.asks("set_text", item="w1", text="toluemi")
    assert (choices["left"], choices["right"]) == (["tolue", "mi"], ["tolu", "emi"])


def test_with_propagation_off_children_keep_their_values(edit):
    editor = edit(enriched())
    editor.do("set_text", item="p1", text="mika tollu-mi sa", propagate=False)
    assert (editor["w"], editor.flagged) == (["mika", "tolu-mi", "sa"], {"w2", "w3"})


def test_a_blank_stand_off_cell_is_filled_from_either_end(edit):
    editor = edit(glossed("mika tolu", "dog run", style="standoff"))
    editor.do("set_text", item="p1", text="mika nemi sa tolu")
    editor.do("annotate", tier="g", target="m3", text="here")
    assert editor["n"][1] == "dog here run"
    editor.do("set_text", item="n2", text="dog here DEF run")
    assert editor["g.alignment"] == ["mika", "nemi", "sa", "tolu"]
    editor.do("set_text", item="n2", text="dog here DEF run Q")
    assert editor["gw.alignment"][-1] == ""
    assert editor.flagged


def test_markup_stays_text_and_a_form_feed_is_refused(edit):
    editor = edit(enriched())
    editor.do("set_text", item="g4", text='<Q>&"x"]]>')
    assert editor["g"][3] == '<Q>&"x"]]>'
    assert "U+000C" in editor.refuses("set_text", item="g4", text="a\fb")


def test_a_chain_as_long_as_an_igt_may_be_is_followed(edit):
    items = [{"text": "mika"}, *({"content": f"x{n}"} for n in range(1, 5000))]
    editor = edit(igt(tier("x", "chain", items, content="x")), oracle=False)
    editor.do("set_text", item="x5000", text="mikka")
    assert set(editor["x"]) == {"mikka"}
