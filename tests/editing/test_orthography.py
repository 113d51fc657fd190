"""Words that are typed, inserted or tokenized follow the language's orthography."""

import pytest

from tests.igts import glossed, igt, tier

SIGNS = pytest.mark.parametrize("sign", "'’")


def transcription(edit, *igts):
    meta = '<metadata><meta type="xigtedit-sentences" value="transcription"/></metadata>'
    return edit(f"<xigt-corpus>{meta}{''.join(igts)}</xigt-corpus>".encode())


@SIGNS
@pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])
@pytest.mark.parametrize(
    ("before", "after", "words"),
    [
        ("mika", "mika tsik' 'ama", "mika tsik' 'ama"),
        ("mika na", "mika na'", "mika na'"),
        ("mika ama", "mika 'ama k'ak'.", "mika 'ama k'ak'"),
        ("mika tsik'", "mika tsik' sa na'", "mika tsik' sa na'"),
        ("mika tsik'", "'ama mika tsik'", "'ama mika tsik'"),
        ("mika", "mika 'tolu sa' nemi", "mika tolu sa nemi"),
        ("mika tolu sa", "mika 'tolu sa'", "mika tolu sa"),
        ("mika tsik'", "'mika tsik' sa'", "mika tsik' sa"),
        ("mika", "mika—tolu", "mika tolu"),
    ],
)
def test_a_typed_apostrophe_is_a_letter_unless_it_quotes(edit, sign, style, before, after, words):
    before, after, words = (text.replace("'", sign) for text in (before, after, words))
    editor = edit(glossed(before, style=style))
    editor.do("set_text", item="p1", text=after)
    assert editor["w"] == editor["m"] == words.split()


@SIGNS
@pytest.mark.parametrize("word", ["k'ak'", "'ama", "'ama'"])
@pytest.mark.parametrize(("item", "before"), [("w1", False), ("w2", True)])
def test_an_inserted_word_keeps_its_apostrophes(edit, sign, word, item, before):
    word, first = word.replace("'", sign), f"tsik{sign}"
    editor = edit(glossed(f"{first} sa", "bird Q"))
    editor.do("insert_item", item=item, text=word, before=before)
    assert editor["w"] == editor["m"] == editor["p"][0].split() == [first, word, "sa"]


@SIGNS
def test_a_word_with_a_glottal_stop_is_not_glossed_as_the_one_without(edit, sign):
    editor = edit(glossed("mika", "dog"), glossed("tsik' tsik tsik", "bird sand sand", id_="i2"))
    editor.do("set_text", item="p1", text=f"mika tsik{sign}")
    editor.do("gloss")
    assert (editor["m"], editor["g"]) == (["mika", f"tsik{sign}"], ["dog", "bird"])


def test_a_hyphen_divides_no_word_of_a_transcription(edit):
    editor = transcription(edit, glossed("Mele nokem"))
    editor.do("set_text", item="p1", text="Mele-Ana nokem Pita-Sione")
    editor.do("insert_item", item="w2", text="na-na")
    assert editor["w"] == editor["m"] == ["Mele-Ana", "nokem", "na-na", "Pita-Sione"]
    silent = edit(glossed("nokem"))
    silent.do("set_text", item="p1", text="nokem ton-li")
    assert silent["m"] == ["nokem", "ton", "li"]


def test_a_zero_width_space_parts_words_as_a_space_does(edit):
    editor = edit(glossed("ខ្ញុំ"))
    editor.do("set_text", item="p1", text="ខ្ញុំ\u200bទៅ\u200bផ្សារ")
    assert editor["w"] == editor["m"] == ["ខ្ញុំ", "ទៅ", "ផ្សារ"]
    editor.do("insert_item", item="w1", text="ចង់")
    editor.do("delete_item", item="w2")
    assert editor["p"] == ["ខ្ញុំ\u200bចង់\u200bផ្សារ"]


def test_tokenize_follows_the_orthography_unless_it_is_given_letters(edit):
    sentence = tier("p", "phrases", [{"text": "na' ‘!ama sa’ l'ami·ka"}])
    editor = edit(igt(sentence, tier("w", "words", [], segmentation="p")))
    editor.do("tokenize", tier="w")
    assert editor["w"] == ["na'", "‘!", "ama", "sa", "’", "l'ami·ka"]
    editor.do("set_orthography", igt=None, letters="!", breaks="·")
    editor.do("tokenize", tier="w", choice=["delete"] * 3)
    assert editor["w"] == ["na", "'", "‘", "!ama", "sa", "’", "l", "'", "ami", "ka"]
    editor.do("tokenize", tier="w", letters="'’")
    assert editor["w"] == ["na'", "‘!", "ama", "sa’", "l'ami", "·", "ka"]


def test_an_orthography_holds_for_its_language_and_keeps_what_is_not_given(edit):
    editor = edit(glossed("mika"), glossed("mika", id_="i2"))
    editor.do("set_language", name="Talu", code="qtl")
    editor.do("set_orthography", igt=None, language="Talu (qtl)", letters=":")
    editor.do("set_orthography", igt=None, language="qtl", alphabet=["m", "a"])
    assert editor.content.count(b"xigtedit-orthography") == 1
    words = []
    for _ in editor.each_igt():
        editor.do("set_text", item="p1", text="mika ma:")
        words.append(editor["w"][1])
    assert words == ["ma:", "ma"]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"letters": "a"}, "is a letter anyway"),
        ({"breaks": "'"}, "cannot both"),
        ({"breaks": "\u200c"}, "U+200C cannot part words"),
        ({"alphabet": ["a", "A"]}, "twice"),
        ({"multigraphs": [""]}, "is no letter"),
    ],
)
def test_an_impossible_orthography_is_refused(edit, fields, cause):
    assert cause in edit(glossed("mika")).refuses("set_orthography", igt=None, **fields)
