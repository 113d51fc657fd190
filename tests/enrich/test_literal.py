"""Of a free and a literal translation, the one that fits the glosses is linked and parsed."""

import pytest

from tests.editor import bracketed
from tests.igts import glossed, igt, tier
from tests.source_lines import raw_tier
from xigtedit.enrich.literal import free_and_literal
from xigtedit.enrich.parse.tokens import tokens_of

WORDS, GLOSSES = "kichwa ki-na-ni-uma", "head 7-PRS-1SG-hurt"
FREE, LITERAL = "I have a headache.", "The head hurts me."


def translations(*texts, id_="t", **attributes):
    items = [{"alignment": "p1", "text": text} for text in texts]
    return tier(id_, "translations", items, alignment="p", **attributes)


def translated(*tiers):
    return glossed(WORDS, GLOSSES, more=tiers)


def lines(*more):
    return igt(raw_tier(f"L|{WORDS}", f"G|{GLOSSES}", *more))


@pytest.mark.parametrize(
    "source",
    [
        translated(translations(f"'{FREE}' (lit. '{LITERAL}')")),
        translated(translations(f"The pain, oh! Literally: {LITERAL}")),
        translated(translations(FREE, LITERAL)),
        translated(translations(FREE), translations(LITERAL, id_="t_b", name="literal")),
        lines(f"T|'{FREE}' (lit. '{LITERAL}')"),
        lines(f"T|'{FREE}'", f"T+LT|'{LITERAL}'"),
    ],
    ids=["in brackets", "after a colon", "second item", "own tier", "one line", "two lines"],
)
def test_the_literal_translation_is_taken_where_it_fits_better(edit, source):
    (editor := edit(source)).do("enrich")
    assert bracketed(editor, "tw-ps") == "(S (NP The head) (VP hurts (NP me)))"
    assert bracketed(editor, "w-ps") == "(S (NP kichwa) (VP ki-na-ni-uma))"
    assert editor["w-ds.head"] == ["ki-na-ni-uma", ""]
    assert not editor.problems


@pytest.mark.parametrize(
    ("texts", "words"),
    [
        (["My head (lit. top) hurts."], "My head hurts"),
        (["My head hurts. (lit. The head hurts me.)"], "My head hurts"),
        (["(lit.) ‘The head hurts me.’"], "The head hurts me"),
        (["It is the head.", "It hurts me."], "It is the head It hurts me"),
    ],
    ids=["a remark on one word", "as good", "only a literal one", "two sentences"],
)
def test_otherwise_the_free_one_is(edit, texts, words):
    (editor := edit(translated(translations(*texts)))).do("enrich", steps=["align"])
    assert editor["tw"] == words.split()


def test_suggested_words_move_to_the_tier_that_has_come_to_fit_better(edit):
    literal = translations("The top aches.", id_="t_b", name="literal")
    (editor := edit(translated(translations(FREE), literal))).do("enrich")
    assert editor["tw"] == ["I", "have", "a", "headache"]
    editor.do("set_text", item="t_b1", text=LITERAL)
    editor.do("enrich")
    assert bracketed(editor, "tw-ps") == "(S (NP The head) (VP hurts (NP me)))"
    assert editor.network.tiers["tw"].attributes["segmentation"] == "t_b"
    assert not editor.problems


@pytest.mark.parametrize("text", ["The fire was lit. It burned.", "He literally ran, lit a lamp."])
def test_the_english_words_are_no_mark(text):
    assert free_and_literal(text)[0] == text


def test_the_parser_gets_no_punctuation_from_the_other_translation():
    line = "Ow, my head? (lit. my head, it hurts)"
    words = list(enumerate(["my", "head", "it", "hurts"]))
    tokens = tokens_of(line, words, line.rindex("my"))
    assert [token.text for token in tokens] == ["my", "head", ",", "it", "hurts", "."]
