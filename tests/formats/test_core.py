"""What all formats share: decoding, the Leipzig notation, and building and flattening IGTs."""

import pytest

from tests.formats.kit import Imported
from tests.igts import corpus, enriched
from xigtedit.errors import Refusal
from xigtedit.formats.building import igt_from
from xigtedit.formats.decoding import decode
from xigtedit.formats.flattening import flattened
from xigtedit.formats.leipzig import align, annotation, segmented
from xigtedit.formats.sentence import GLOSS, Sentence, as_affixes, from_affixes


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("sörö “tüpü” ekare", "cp1252"),
        ("Собака бежала домой, и кошка смотрела на неё из окна", "cp1251"),
        ("le garçon a mangé très tôt à l’école déjà fermée", "mac_roman"),
    ],
)
def test_a_code_page_is_guessed_and_the_guess_is_reported(text, encoding):
    said = []
    assert decode(text.encode(encoding), None, lambda *remark: said.append(remark))[0] == text
    assert encoding in said[0][1]


def test_mixed_encodings_are_read_line_by_line_and_a_named_one_is_obeyed():
    data = "ŋə\n".encode() + "sörö\r\n".encode("cp1252")
    assert decode(data, None, lambda *_: None)[0] == "ŋə\nsörö\n"
    assert decode("żółć".encode("cp1250"), "cp1250", None)[0] == "żółć"
    with pytest.raises(Refusal, match="line 2: the byte 0xF6"):
        decode(data, "utf-8", None)


@pytest.mark.parametrize(
    ("text", "analysis", "gloss"),
    [
        ("", "ka=mika tolu", "DEF=dog PST:run"),
        ("", "t<um>olu mika", "<PFV>run dog(F)"),
        ("", "to~tolu-∅", "IPFV~run-3"),
        ("tolli kamika", "ton-li ka=mika", "run-PST DEF=dog"),
        ("", "tolu-mi", "run.PST"),
    ],
)
def test_lines_come_back_as_they_were_written(text, analysis, gloss):
    sentence = Sentence(text)
    align(sentence, analysis.split(), {GLOSS: gloss.split()}, lambda _: None)
    words = flattened(igt_from(sentence, "i1"), with_guesses=False)[0].words
    assert (" ".join(map(segmented, words)), " ".join(map(annotation, words))) == (analysis, gloss)


def test_brackets_use_up_no_gloss_and_a_short_line_is_kept_whole():
    sentence, said = Sentence(), []
    align(sentence, ["[", "sa", "mika", "]", "tolu"], {GLOSS: ["DEF", "dog", "run"]}, said.append)
    assert list(map(annotation, sentence.words)) == ["", "DEF", "dog", "", "run"]
    align(sentence, ["sa", "mika", "tolu"], {GLOSS: ["DEF", "dog"]}, said.append)
    assert sentence.get(GLOSS) == "DEF dog"
    assert said == [
        "The gloss line has 2 words and the sentence has 3. It is kept as a whole line."
    ]


def test_affixes_keep_their_separators():
    for tokens in ["m-", "iasa", "-ne", "=ka"], ["ka=", "mika"], ["=mi"], ["t", "-um-", "olu"]:
        assert as_affixes(from_affixes(tokens)) == tokens


@pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])
def test_any_style_of_igt_flattens_to_the_same_sentence(style):
    [sentence] = Imported(corpus(enriched(style))).sentences
    assert [(segmented(w), annotation(w), w.head) for w in sentence.words] == [
        ("mika", "dog", 2),
        ("tolu-mi", "run-PST", 0),
        ("sa", "Q", 2),
    ]


def test_an_infix_stands_in_its_own_host():
    sentence = Sentence("katumolu")
    align(sentence, ["ka-t<um>olu"], {GLOSS: ["DEF-<PFV>run"]}, pytest.fail)
    [word] = sentence.words
    assert (segmented(word), annotation(word)) == ("ka-t<um>olu", "DEF-<PFV>run")


def test_one_stray_byte_spoils_nothing_else_on_its_line():
    data = "ŋəŋə tá ".encode() + b"caf\xe9"
    assert decode(data, None, lambda *_: None)[0] == "ŋəŋə tá café"


@pytest.mark.parametrize(
    ("words", "morphemes"),
    [
        ("mika, tolu-mi.", "mika tolu mi"),
        ("“mika tolu-mi”", "mika tolu mi"),
        ("¿mika tolu-mi?", "mika tolu mi"),
        ("mika tolu-mi।", "mika tolu mi"),
        ("mika? tolu-mi!", "mika? tolu mi"),  # a glottal stop
        ("“mika?” tolu-mi", "mika tolu mi"),
    ],
)
def test_tables_text_and_latex_strip_the_same_punctuation_from_a_morpheme(words, morphemes):
    sources = {
        "csv": f"Sentence;Gloss\n{words};dog run-PST\n",
        "text": f"(1) {words}\n    dog run-PST\n    'x'\n",
        "latex": rf"\ea \gll {words}\\ dog run-PST\\ \glt `x' \z",
    }
    for name, source in sources.items():
        found = Imported(source, name)
        assert found.values("m") == morphemes.split(), name
        assert Imported(found.export("csv")[0]).values("m") == morphemes.split(), name
