"""The picture has a place for the ends of every arc, link and leaf."""

from tests.igts import enriched, glossed, igt, tier
from xigtedit.view.igt import igt_view


def test_glosses_stand_in_the_columns_of_their_words(edit):
    sides = igt_view(edit(enriched()).file, "i1").picture.sides
    words, glosses = sides["text"].rows
    assert [end.text for end in words.ends] == ["mika", "tolu-mi", "sa"]
    assert [end.column for end in glosses.ends] == [0, 1, 1, 2]
    assert [row.tier for row in sides["translation"].rows] == ["tw"]


def test_a_link_to_a_span_of_a_line_reaches_the_words_in_it(edit):
    link = {"source": "t1[4:11]", "target": "w1"}
    links = tier("a", "bilingual-alignments", [link], source="t", target="w")
    editor = edit(glossed("mika", "dog", "The big dog", more=[links]))
    [structure] = igt_view(editor.file, "i1").picture.structures
    assert structure.items[0].ends == {"source": ["t1[4:7]", "t1[8:11]"], "target": ["w1"]}


def test_an_arc_that_dangles_is_still_in_the_picture(edit):
    arcs = tier("ds", "dependencies", [{"dep": "w9", "head": "w1"}], dep="w", head="w")
    editor = edit(igt(tier("w", "words", [{"text": "mika"}]), arcs))
    [structure] = igt_view(editor.file, "i1").picture.structures
    assert structure.items[0].ends == {"dep": [], "head": ["w1"]}
