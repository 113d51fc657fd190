"""Words on both sides get a word class where they have none."""

import pytest

from tests.igts import glossed, links, tags
from xigtedit.enrich.source_classes import Word, tag_source
from xigtedit.enrich.word_classes import tag_english
from xigtedit.model.suggestions import is_suggested


@pytest.mark.parametrize(
    "tagged",
    [
        "The/DET old/ADJ woman/NOUN has/AUX sold/VERB two/NUM goats/NOUN ./PUNCT",
        "She/PRON has/VERB a/DET cook/NOUN and/CCONJ wants/VERB to/PART cook/VERB",
        "Did/AUX Tomi/PROPN walk/VERB to/ADP the/DET river/NOUN",
        "I/PRON know/VERB that/SCONJ he/PRON does/AUX n't/PART fish/VERB",
        "That/PRON is/AUX Tomi/PROPN 's/PART canoe/NOUN",
    ],
)
def test_english_is_tagged_without_spacy(tagged):
    words, expected = zip(*(pair.split("/") for pair in tagged.split()), strict=True)
    assert tag_english(words, [""] * len(words)) == list(expected)


@pytest.mark.parametrize(
    ("gloss", "linked", "expected"),
    [
        ("paddle-ERG", [], "NOUN"),
        ("paddle-PST", [], "VERB"),
        ("paddle-NMLZ-PST", [], "NOUN"),
        ("3PL.ACC", [], "PRON"),
        ("FUT", [], "AUX"),
        ("Q", [], "PART"),
        ("Tomi-ERG", [], "PROPN"),
        ("house-LOC", ["ADP", "NOUN"], "NOUN"),
        ("1SG-paddle-PST", ["PRON"], "VERB"),
        ("", [], ""),
        ("3SG.ERG-3PL.ABS-see", [], "VERB"),
        ("3SG.POSS-paddle", [], "NOUN"),
        ("3SG-sing", [], "VERB"),
        ("boat-NMLZ-VBZ-3SG", [], "VERB"),
        ("paddle-ᴘꜱᴛ", [], "VERB"),
        ("paddle.Perfective", [], "VERB"),
        ("3Sing.Fut", ["PRON"], "AUX"),
        ("2PL.CND", [], "AUX"),
        ("LOC2", [], "ADP"),
        ("QUOT", [], "SCONJ"),
        ("PROX-LOC", [], "ADV"),
        ("DEM-ERG", [], "PRON"),
        ("that.one", [], "PRON"),
        ("be_tired", ["ADJ"], "VERB"),
        ("go.out", [], "VERB"),
        ("elder_brother", [], "NOUN"),
        ("heavy", [], "ADJ"),
        ("12", [], "NUM"),
    ],
)
def test_a_source_word_is_tagged_by_its_links_or_else_its_gloss(gloss, linked, expected):
    assert tag_source([Word("tomi", gloss, linked)]) == [expected]


def test_a_demonstrative_beside_a_noun_is_a_determiner():
    words = [Word("mika", gloss) for gloss in ("DEM", "big", "dog", "see-PST", "DEM")]
    assert tag_source(words) == ["DET", "ADJ", "NOUN", "VERB", "PRON"]


def test_words_get_classes_without_a_translation(edit):
    editor = edit(glossed("mika-n sa tolu-mi", "dog-ERG NEG bark-PST"))
    editor.do("enrich", steps=["pos"])
    assert editor["w-pos"] == ["NOUN", "PART", "VERB"]


def test_only_blank_cells_are_filled_and_in_text_order(edit):
    editor = edit(glossed("mika tolu-mi sa", "dog run-PST Q", "Dogs ran", more=[tags("", "V")]))
    editor.do("enrich", steps=["pos"])
    assert editor["pos"] == ["NOUN", "V", "PART"]
    assert list(map(is_suggested, editor.network.tiers["pos"].items)) == [True, False, True]
    assert editor["tw-pos"] == ["NOUN", "VERB"]
    assert editor.do("enrich", steps=["pos"]).summary == "There was nothing to add."


def test_a_persons_tag_on_the_translation_crosses_the_link(edit):
    more = [tags("JJ", id_="classes", on="tw"), links(("tw1", "g1"))]
    editor = edit(glossed("mika", "stone", "stone", more=more))
    editor.do("enrich", steps=["pos"])
    assert editor["w-pos"] == ["ADJ"]


def test_a_translation_in_another_language_is_not_tagged_as_english(edit):
    editor = edit(glossed("mika tolu-mi", "perro correr-PST", "El perro corre por la calle"))
    editor.do("enrich", steps=["align", "pos"])
    assert "tw-pos" not in editor.network.tiers
    assert editor["w-pos"] == ["NOUN", "VERB"]
