"""Splitting, merging, inserting, deleting, reordering and analysing tokens."""

import pytest

from tests.igts import arcs, enriched, glossed, igt, tags, tier

STYLES = pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])


def test_a_split_word_has_two_taggable_parts_and_the_sentence_stays(edit):
    editor = edit(glossed("tolumi", more=[tags("V")]))
    editor.do("split_item", item="w1", at=4)
    editor.do("annotate", tier="pos", target="w2", text="PART")
    assert editor.written("w", "segmentation") == ["p1[0:4]", "p1[4:6]"]
    assert (editor["p"], editor["pos"], editor.flagged) == (["tolumi"], ["V", "PART"], {"pos1"})


def test_a_split_counts_code_points(edit):
    editor = edit(glossed("𞤢𞤣𞤤"))
    editor.do("split_item", item="m1", at=2)
    assert editor.written("m", "segmentation") == ["w1[0:2]", "w1[2:3]"]


@pytest.mark.parametrize("at", [0, 4, -1, 99])
def test_a_split_needs_text_on_both_sides(edit, at):
    assert "both sides" in edit(enriched()).refuses("split_item", item="w1", at=at)


@STYLES
def test_closing_the_gap_merges_words_and_leaves_no_self_loop(edit, style):
    editor = edit(
        glossed("ta lu mika", "a b c", style=style, more=[arcs((2, 1, "x"), (3, 2, "y"))])
    )
    report = editor.do("merge_items", items=["w1", "w2"], close_gap=True)
    assert (editor["p"], editor["w"]) == (["talu mika"], ["talu", "mika"])
    assert (editor["m"], editor["ds.head"]) == (["ta", "lu", "mika"], ["talu"])
    assert "Deleted 1 word and 1 arc" in report.summary


@pytest.mark.parametrize(
    ("items", "cause"),
    [(["w1", "w3"], "neighbours"), (["m1", "m2"], "different words"), (["w3", "m1"], "one tier")],
)
def test_only_neighbours_merge(edit, items, cause):
    assert cause in edit(enriched()).refuses("merge_items", items=items)


@STYLES
@pytest.mark.parametrize(
    ("item", "before", "sentence"),
    [
        ("w1", False, "mika ne tolu-mi sa"),
        ("w1", True, "ne mika tolu-mi sa"),
        ("m3", False, "mika tolu-mi-ne sa"),
    ],
)
def test_an_inserted_token_goes_into_the_sentence(edit, style, item, before, sentence):
    editor = edit(enriched(style))
    editor.do("insert_item", item=item, text="ne", before=before)
    assert (editor["p"], editor["m"]) == ([sentence], sentence.replace("-", " ").split())
    assert editor["g.alignment"] == ["mika", "tolu", "mi", "sa"]


def test_an_inserted_gloss_floats_beside_the_other(edit):
    editor = edit(enriched())
    editor.do("insert_item", item="g3", text="1SG")
    assert editor["g.alignment"] == ["mika", "tolu", "mi", "mi", "sa"]


def test_deleting_a_head_flags_its_dependents_and_prunes_the_tree(edit):
    editor = edit(enriched("standoff"))
    editor.do("delete_item", item="w2", choice="delete")
    assert (editor["n"][:2], editor.flagged) == (["mika sa", "dog Q"], {"ds1", "ds3", "t1"})
    for word in ("tw2", "tw3"):
        editor.do("delete_item", item=word, choice="delete", keep_text=True)
    assert (editor["t"], editor["ps"]) == (["Did the dog run?"], ["AUX", "V", "S"])


@STYLES
def test_a_moved_word_takes_its_text_and_its_glosses_along(edit, style):
    editor = edit(enriched(style))
    editor.do("move_item", item="w1", by=1)
    assert editor["p"] == ["tolu-mi mika sa"]
    assert editor["m"] == editor["g.alignment"] == ["tolu", "mi", "mika", "sa"]
    assert (editor["g"], editor.flagged) == (["run", "PST", "dog", "Q"], {"t1"})
    assert style != "standoff" or editor["n"][1] == "run-PST dog Q"


def test_shifting_mends_an_off_by_one_and_shifts_back(edit):
    editor = edit(glossed("mika sa tolu-mi", "dog run-PST"))
    editor.do("shift_items", item="g2", by=1)
    assert editor["g.alignment"] == ["mika", "tolu", "mi"]
    editor.do("shift_items", item="g2", by=1)
    assert (editor["g.alignment"], editor.flagged) == (["mika", "mi", ""], {"g3"})
    editor.do("shift_items", item="g2", by=-1)
    assert (editor["g.alignment"], editor.flagged) == (["mika", "tolu", "mi"], set())


@pytest.mark.parametrize(
    ("word", "analysis", "forms", "surfaces"),
    [
        ("tolumi", "tolu-mi", ["tolu", "mi"], ["tolu", "mi"]),
        ("tolli", "ton-li", ["ton", "li"], ["tol", "li"]),
        ("tumolu", "t<um>olu", ["um", "tolu"], ["um", "tolu"]),
        ("totolu", "to~tolu", ["to", "tolu"], ["to", "tolu"]),
        ("mika", "mika-∅", ["mika", "∅"], ["mika", ""]),
        ("kamika", "ka=mika", ["ka", "mika"], ["ka", "mika"]),
    ],
)
def test_an_analysis_leaves_an_unsegmented_sentence_alone(edit, word, analysis, forms, surfaces):
    editor = edit(glossed(f"sa {word}"))
    editor.do("segment", item="m2", text=analysis)
    assert editor["p"] == [f"sa {word}"]
    assert (editor["m"][1:], editor["m.segmentation"][1:]) == (forms, surfaces)


@STYLES
def test_a_sentence_that_shows_separators_gets_the_new_one(edit, style):
    editor = edit(enriched(style))
    editor.do("segment", item="m1", text="mi=ka")
    assert (editor["p"], editor["m"][:2]) == (["mi=ka tolu-mi sa"], ["mi", "ka"])
    assert (editor["g.alignment"][0], editor.flagged) == ("mi", {"g1"})


def test_a_backslash_makes_a_separator_a_letter(edit):
    editor = edit(
        igt(tier("w", "words", [{"text": "lu-mika"}]), tier("m", "morphemes", [], segmentation="w"))
    )
    editor.do("annotate", tier="m", target="w1", text=r"lu\-mi-ka")
    assert editor["m"] == editor["m.segmentation"] == ["lu-mi", "ka"]


@pytest.mark.parametrize(
    ("text", "rule", "tokens"),
    [
        ("ka'a lu-mi.", {"letters": "-'"}, ["ka'a", "lu-mi", "."]),
        ("ka'a lu-mi.", {"letters": "", "punctuation": False}, ["ka", "a", "lu", "mi"]),
        ("ka=mika PST:run", {"method": "leipzig"}, ["ka", "mika", "PST:run"]),
        ("t<um>olu <PFV>run", {"method": "leipzig"}, ["um", "tolu", "PFV", "run"]),
        ("ta\u0301 𞤢", {"method": "graphemes"}, ["t", "a\u0301", "𞤢"]),
        ("mikatolu", {"method": "pattern", "pattern": "[^aiou][aiou]"}, ["mi", "ka", "to", "lu"]),
    ],
)
def test_tokenizing(edit, text, rule, tokens):
    editor = edit(
        igt(tier("p", "phrases", [{"text": text}]), tier("w", "words", [], segmentation="p"))
    )
    editor.do("tokenize", tier="w", **rule)
    assert editor["w"] == tokens


@STYLES
def test_tokenizing_again_keeps_the_annotations(edit, style):
    editor = edit(glossed("sa mika, sa", "DEF dog Q", style=style))
    editor.do("tokenize", tier="w")
    assert (editor["w"], editor["g.alignment"]) == (["sa", "mika", ",", "sa"], ["sa", "mika", "sa"])


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [("(", "cannot be read"), ("(a|aa)+$", "stopped"), ("(a{999}){999}", "too large")],
)
def test_a_bad_pattern_is_refused(edit, pattern, cause):
    editor = edit(glossed("a" * 80 + "b"))
    assert cause in editor.refuses("tokenize", tier="w", method="pattern", pattern=pattern)


def test_one_hyphenated_word_does_not_make_a_sentence_a_segmented_one(edit):
    editor = edit(glossed("tolumi nemika mikasa sa-sa"))
    for word, text in ("w1", "tolu-mi"), ("w2", "nemi-ka"):
        editor.do("analyse_word", word=word, text=text, glosses=[])
    editor.do("segment", item="m3", text="mika-sa")
    assert editor["p"] == ["tolumi nemika mikasa sa-sa"]


def test_a_reduplicant_takes_no_letters_from_its_base(edit):
    editor = edit(glossed("pap-ul", "rice-ACC"))
    editor.do("segment", item="m1", text="pa~pap")
    assert (editor["w"], editor["m"]) == (["pap-ul"], ["pa", "pap", "ul"])


def test_merged_glosses_are_joined_by_a_stop(edit):
    editor = edit(glossed("tolu-mi", "run-PST"))
    editor.do("merge_items", items=["g1", "g2"])
    assert editor["g"] == ["run.PST"]
