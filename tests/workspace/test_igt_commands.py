"""Commands on whole IGTs."""

import pytest

from tests.igts import arcs, enriched, glossed, igt, tier
from xigtedit.workspace.commands.igts import transfer

STYLES = pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])


def test_a_new_igt_has_its_neighbours_tiers_and_takes_a_sentence(edit):
    editor = edit(enriched("standoff"))
    editor.do("new_igt")
    editor.key = "i2"
    editor.do("set_text", item="p1", text="sa-ka nemi")
    assert list(editor.network.tiers) == [
        "p",
        "w",
        "m",
        "g",
        "gw",
        "t",
        "tw",
        "pos",
        "ds",
        "a",
        "ps",
    ]
    assert editor["m"] == ["sa", "ka", "nemi"]
    assert b'\n  <igt id="i2">\n    <tier id="p" type="phrases">\n      <item' in editor.content


@pytest.mark.parametrize(
    "data",
    [b"<xigt-corpus/>", b'<xigt-corpus id="c">\r\n</xigt-corpus>\r\n', b'<igt id="i1"/>'],
)
def test_any_root_takes_a_new_igt(edit, data):
    editor = edit(data)
    editor.do("new_igt", igt=None, id="first")
    editor.file.save()
    assert "first" in editor.all_values()


def test_igts_are_copied_moved_renamed_and_deleted(edit):
    editor = edit(glossed("a"), glossed("b", id_="i2"))
    editor.do("duplicate_igt")
    editor.do("move_igt", igt="i2", after=None)
    editor.do("set_attributes", igt="i3", attributes={"id": "copy"})
    editor.do("delete_igt")
    assert [(key, tiers["p"]) for key, tiers in editor.all_values().items()] == [
        ("i2", ["b"]),
        ("copy", ["a"]),
    ]
    assert "another IGT" in editor.refuses("set_attributes", igt="i2", attributes={"id": "copy"})


@STYLES
def test_a_split_igt_keeps_each_gloss_with_its_word(edit, style):
    editor = edit(glossed("sa tolu. sa nemi.", "DEF run Q here", "It ran here?", style))
    editor.do("split_igt", item="w3")
    first, second = editor.all_values().values()
    assert (first["p"], first["g"], first["t"]) == (["sa tolu."], ["DEF", "run"], ["It ran here?"])
    assert (second["p"], second["g"], second["t"]) == (["sa nemi."], ["Q", "here"], [])
    assert style != "standoff" or second["n"][:2] == ["sa nemi.", "Q here"]


def test_a_split_asks_before_it_cuts_a_link(edit):
    editor = edit(enriched())
    assert list(editor.asks("split_igt", item="w2")) == ["delete"]
    assert "later word" in editor.refuses("split_igt", item="w1")


@STYLES
def test_merged_igts_have_one_sentence_and_lose_nothing(edit, style):
    second = glossed(
        "nemi ka",
        "here too",
        "Here too.",
        style,
        "i2",
        [arcs((2, 1, "x")), tier("q", "note", [{"text": "hm"}])],
    )
    editor = edit(enriched(style), second)
    editor.do("merge_igts")
    assert (editor["p"], editor["t"]) == (
        ["mika tolu-mi sa nemi ka"],
        ["Did the dog run? Here too."],
    )
    assert editor["g.alignment"] == ["mika", "tolu", "mi", "sa", "nemi", "ka"]
    assert (editor["ds.head"][-1], editor["q"], editor.flagged) == ("nemi", ["hm"], set())
    assert "last" in editor.refuses("merge_igts")


def test_the_source_mends_an_ill_formed_igt(edit):
    editor = edit(glossed("mi\fka"), oracle=False)
    editor.do("set_source", source=glossed("mika"))
    assert editor["p"] == ["mika"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (glossed("mika").replace("</tier>", "", 1), "an end tag does not match"),
        (glossed("mika").replace("p1[0:4]", "p2"), "segmentation of w1"),
        (glossed("mika") + "<!-- x -->", "one <igt>"),
        ("<tier/>", "one <igt>"),
    ],
)
def test_the_source_is_checked_before_it_applies(edit, source, cause):
    message = edit(glossed("mika")).refuses("set_source", source=source)
    assert cause in message


def test_a_moved_igt_takes_its_language_along_and_gets_a_free_id(edit):
    origin, target = edit(glossed("mika")), edit(glossed("tolu"))
    origin.do("set_language", igt=None, name="Mika")
    arrival, departure = transfer(origin.file.document, "i1", target.file.document)
    target.file.commit("in", arrival)
    origin.file.commit("out", [departure])
    assert (origin.all_values(), target.all_values()["i2"]["p"]) == ({}, ["mika"])
    assert b'name="Mika"' in target.content


def test_a_repair_mends_the_reference_and_the_tier_across_the_file(edit):
    tiers = (
        tier("p", "phrases", [{"id": "p0", "text": "a"}]),
        tier("t", "translations", [{"alignment": "p1", "text": "b"}]),
    )
    editor = edit(igt(*tiers), igt(*tiers, id_="i2"))
    [problem] = editor.problems
    assert (
        editor.do("repair", igt=None, fix=problem.fix.kind).summary == "Mended 2 places in 2 IGTs."
    )
    assert (editor["t.alignment"], editor.problems) == (["a"], [])


def test_a_new_igt_belongs_to_its_neighbours_text_and_has_a_translation(edit):
    editor = edit(glossed("mika").replace('id="i1"', 'id="i1" text="Tale" start-time="5"'))
    editor.do("new_igt")
    editor.key = "i2"
    assert editor.network.igt.attributes == {"id": "i2", "text": "Tale"}
    assert editor.network.tiers["t"].type == "translations"


def test_accepting_an_analysis_reports_no_deletion(edit):
    analysis = {"op": "analyse_word", "word": "w1", "text": "tolu-mi", "glosses": ["run", "PST"]}
    assert "Deleted" not in edit(glossed("tolumi")).do("several", commands=[analysis]).summary


@pytest.mark.parametrize("styles", [("spans", "standoff"), ("standoff", "spans")])
def test_igts_merge_though_only_one_has_source_lines(edit, styles):
    editor = edit(
        glossed("mika", "dog", "A dog.", styles[0]), glossed("sa", "Q", "Eh?", styles[1], "i2")
    )
    editor.do("merge_igts")
    assert (editor["p"], editor["t"], editor["g"]) == (["mika sa"], ["A dog. Eh?"], ["dog", "Q"])
    assert editor["g.alignment"] == ["mika", "sa"]


def test_an_igt_is_not_split_through_a_word_in_two_parts(edit):
    editor = edit(glossed("gibt es auf"))
    editor.do("delete_item", item="w3")
    editor.do("set_text", item="p1", text="gibt es auf", propagate=False)
    editor.do("set_reference", item="w1", attribute="segmentation", expression="p1[0:4,8:11]")
    assert "both sides" in editor.refuses("split_igt", item="w2")


def test_the_second_part_has_no_tree_of_a_translation_that_it_lacks(edit):
    nodes = [{"alignment": "tw1", "text": "N"}, {"children": "tps1", "text": "S"}]
    tree = tier("tps", "phrase-structure", nodes, alignment="tw", children="tps")
    editor = edit(glossed("mika sa", "dog Q", "Dogs?", more=[tree]))
    editor.do("split_igt", item="w2")
    assert [editor["tps"] for _ in editor.each_igt()] == [["N", "S"], []]


def test_a_new_igt_declares_the_prefixes_of_the_tiers_that_it_copies(edit):
    editor = edit(glossed("mika sol"))
    editor.do("set_attributes", tier="w", attributes={"dc:source": "x"})
    editor.do("new_igt")
    assert editor.content.count(b"xmlns:dc=") == 2
