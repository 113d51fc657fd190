"""Giving the other occurrences of a word the analysis of one."""

import pytest

from tests.igts import glossed, igt, tags, tier
from xigtedit.model.glossed_words import GlossedWords
from xigtedit.model.word_analysis import label_of


def text(id_, sentence, *more):
    words = [{"alignment": "p1", "text": word} for word in sentence.split()]
    phrases = tier("p", "phrases", [{"text": sentence}])
    return igt(phrases, tier("w", "words", words, alignment="p"), *more, id_=id_)


def analyse(editor, key, division, *glosses, word="w1"):
    editor.do("analyse_word", igt=key, word=word, text=division, glosses=glosses)


def others(editor, **fields):
    return editor.do("analyse_others", igt=None, like=["i1", "w1"], **fields).summary


def rows(editor, *tiers):
    return [[values.get(key, []) for key in tiers] for values in editor.all_values().values()]


def test_only_what_is_missing_is_filled_in_and_no_sentence_changes(edit):
    sentences = ["tolli", "Tolli, sa tolli", "tolli", "tolli", "tolli", "tollia"]
    editor = edit(*(text(f"i{n}", sentence) for n, sentence in enumerate(sentences, 1)))
    analyse(editor, "i1", "ton-li", "go", "3SG")
    analyse(editor, "i3", "ton-li", "go", "")
    analyse(editor, "i4", "tol-li")
    assert others(editor, skip=[["i5", "w1"]]) == "Analysed 3 words in 2 IGTs."
    assert rows(editor, "m", "g")[1:] == [
        [["Ton", "li", "ton", "li"], ["go", "3SG", "go", "3SG"]],
        [["ton", "li"], ["go", "3SG"]],
        [["tol", "li"], []],
        [[], []],
        [[], []],
    ]
    assert rows(editor, "p") == [[[sentence]] for sentence in sentences]


def test_another_analysis_is_replaced_only_where_that_is_asked_for(edit):
    editor = edit(*(text(f"i{n}", "tolli") for n in range(1, 5)))
    analyse(editor, "i1", "ton-li", "go", "3SG")
    analyse(editor, "i2", "ton-li", "walk", "3SG")
    analyse(editor, "i3", "tolli", "road")
    analyse(editor, "i4", "tolli", "road")
    others(editor, overwrite=[["i2", "w1"], ["i3", "w1"]])
    like = [["ton", "li"], ["go", "3SG"]]
    assert rows(editor, "m", "g") == [like, like, like, [["tolli"], ["road"]]]


def test_a_note_on_a_morpheme_is_not_lost(edit):
    note = tier("n", "notes", [{"alignment": "m1", "text": "ask again"}], alignment="m")
    editor = edit(text("i1", "tolli"), glossed("tolli", "road", id_="i2", more=[note]))
    analyse(editor, "i1", "ton-li", "go", "3SG")
    assert "“tolli” would lose" in others(editor, overwrite=[["i2", "w1"]])
    assert rows(editor, "g", "n")[1] == [["road"], ["ask again"]]


def test_a_gloss_line_follows(edit):
    sources = [("i1", "Q run-PST"), ("i2", "Q go-FUT")]
    editor = edit(*(glossed("sa tolu-mi", line, "x", "standoff", key) for key, line in sources))
    editor.do("analyse_others", igt=None, like=["i1", "w2"], overwrite=[["i2", "w2"]])
    assert rows(editor, "n", "r")[1] == [
        ["sa tolu-mi", "Q run-PST", "x"],
        ["sa tolu-mi", "Q go-FUT", "x"],
    ]


def test_a_gloss_of_the_whole_word_and_the_classes_of_morphemes_are_copied(edit):
    gloss = tier("gw", "glosses", [{"alignment": "w1", "text": "went"}], alignment="w")
    editor = edit(text("i1", "tolli", gloss), text("i2", "tolli"))
    others(editor)
    assert rows(editor, "gw", "m")[1] == [["went"], []]
    editor = edit(
        glossed("mika", "dog", more=[tags("N", on="m")]),
        glossed("mika", id_="i2", more=[tags(on="m")]),
    )
    others(editor)
    assert rows(editor, "g", "pos")[1] == [["dog"], ["N"]]


def test_glosses_in_each_language_get_their_own_row_and_a_note_is_not_copied(edit):
    def row(id_, type_, label, **details):
        return tier(id_, type_, [{"alignment": "m1", "text": label}], alignment="m", **details)

    more = [row("es", "glosses", "perro", lang="es"), row("n", "notes", "unsure"), tags("N")]
    editor = edit(glossed("mika", "dog", more=more), text("i2", "mika"))
    others(editor)
    editor.key = "i2"
    found = [(t.type, t.attributes.get("lang"), *editor[t.key]) for t in editor.network.igt.tiers]
    assert set(found[3:]) == {
        ("glosses", None, "dog"),
        ("glosses", "es", "perro"),
        ("pos", None, "N"),
    }
    assert label_of(editor.network, GlossedWords(editor.network).glosses, "m1") == "dog"


def test_a_suggestion_counts_as_no_analysis_and_ends_up_confirmed(edit):
    editor = edit(*(text(f"i{n}", "tolli") for n in (1, 2, 3)))
    analyse(editor, "i1", "ton-li", "go", "3SG")
    for key, division in ("i2", "ton-li"), ("i3", "tol-li"):
        glosses = ["go", "PST"]
        editor.do(
            "analyse_word", igt=key, word="w1", text=division, glosses=glosses, suggested=True
        )
    others(editor)
    assert rows(editor, "m", "g") == [[["ton", "li"], ["go", "3SG"]]] * 3
    assert b"suggested" not in editor.content


def test_a_word_of_another_language_is_left(edit):
    editor = edit(text("i1", "tolli"), text("i2", "tolli"))
    analyse(editor, "i1", "tolli", "road")
    editor.do("set_language", igt="i2", name="Finnish")
    assert others(editor) == "Analysed 0 words in 0 IGTs."


@pytest.mark.parametrize(("word", "cause"), [("w1", "not fully glossed"), ("m1", "is no word")])
def test_the_model_must_be_a_glossed_word(edit, word, cause):
    editor = edit(glossed("tolu-mi", "run"))
    assert cause in editor.refuses("analyse_others", igt=None, like=["i1", word])
