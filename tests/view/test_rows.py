"""Every sentence shows the rows of its file, and a tier is written when one is typed into."""

from msgspec import to_builtins

from tests.igts import glossed, igt, tier
from xigtedit.view.igt import igt_view

BARE = igt(
    tier("p", "phrases", [{"text": "tolli sa"}]),
    tier("w", "words", [{"segmentation": f"p1[{at}]"} for at in ("0:5", "6:8")], segmentation="p"),
)
MORPHEMES, GLOSSES = {"on": "words", "type": "morphemes"}, {"on": "morphemes", "type": "glosses"}


def view(editor):
    return igt_view(editor.file, editor.key)


def fill(editor, row, target, text):
    """As the page does it."""
    shown = view(editor)
    rows = {tier.key: to_builtins(shown.rows[tier.row]) for tier in shown.blank_tiers}
    editor.do("annotate", tier=row, target=target, text=text, spread=True, rows=rows)


def test_a_bare_text_shows_morphemes_glosses_and_a_translation_and_the_file_has_none(edit):
    editor = edit(BARE)
    assert [block.tiers for block in view(editor).blocks] == [["p"], ["w", "m", "g"], ["t"]]
    fill(editor, "t", "p1", "He went.")
    assert list(editor.network.tiers) == ["p", "w", "t"]
    fill(editor, "m", "w1", "ton-li")
    fill(editor, "g", "m1", "go-PST")
    assert (editor["m"], editor["g"], view(editor).blank_tiers) == (
        ["ton", "li"],
        ["go", "PST"],
        [],
    )


def test_a_gloss_under_an_undivided_word_makes_the_word_one_morpheme(edit):
    editor = edit(BARE)
    fill(editor, "g", "w2", "Q")
    assert (editor["m"], editor["g.alignment"], editor["g"]) == (["sa"], ["sa"], ["Q"])


def test_chosen_rows_show_in_their_order_in_every_sentence(edit):
    editor = edit(glossed("mika", "dog"), BARE.replace("i1", "i2"))
    spanish, note = GLOSSES | {"lang": "es"}, {"on": "words", "type": "notes", "shown": False}
    editor.do("set_rows", igt=None, rows=[MORPHEMES, spanish, GLOSSES, note])
    assert view(editor).blocks[1].tiers == ["w", "m", "g_b", "g"]
    editor.key = "i2"
    assert view(editor).blocks[1].tiers == ["w", "m", "g", "g_b"]
    fill(editor, "g", "w2", "pregunta")
    assert [(t.type, t.attributes.get("lang")) for t in editor.network.igt.tiers[2:]] == [
        ("morphemes", None),
        ("glosses", "es"),
    ]
    assert "such a row already" in editor.refuses("set_rows", igt=None, rows=[GLOSSES] * 2)


def test_a_file_that_is_glossed_by_word_gets_no_morphemes(edit):
    by_word = tier("gw", "glosses", [{"alignment": "w1", "text": "went"}], alignment="w", lang="en")
    editor = edit(BARE.replace("  </igt>", f"{by_word}</igt>"), BARE.replace("i1", "i2"))
    editor.key = "i2"
    assert [(t.key, t.attributes.get("lang")) for t in view(editor).blank_tiers] == [
        ("gw", "en"),
        ("t", None),
    ]


def test_a_gloss_with_a_part_for_each_side_of_a_words_hyphen_divides_there(edit):
    editor = edit(BARE.replace("tolli", "to-li"))
    editor.do("set_sentence_kind", igt=None, kind="transcription")
    fill(editor, "m", "w1", "to-l-i")
    assert editor["m"] == ["to-l", "i"]
    fill(editor, "g", "m1", "go-APPL-PST")
    assert (editor["p"], editor["m"]) == (["to-li sa"], ["to", "l", "i"])
    assert editor["g"] == ["go", "APPL", "PST"]
