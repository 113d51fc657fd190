"""Roles by content in Toolbox files and tables, and the check after an import."""

import csv
import io

import pytest

from tests.formats.kit import Imported
from tests.formats.story import (
    ENGLISH,
    GLOSSED,
    NAMES,
    NOTES,
    PAIRS,
    SEGMENTED,
    SPANISH,
    TEXT,
    classes,
    loose,
)
from tests.formats.test_eaf_shapes import eaf
from tests.formats.test_eaf_templates import A, B, each, read, timed
from xigtedit.formats.building import igt_from
from xigtedit.formats.sentence import TRANSLATION, Sentence, Word

INDONESIAN = ["Anjing itu lari ke sungai.", "Saya menangkap ikan.", "Anak itu sedang berenang."]
LINES = [NAMES, TEXT, loose(SEGMENTED), loose(GLOSSED), ENGLISH, NOTES]


def toolbox(names, *lines):
    records = (zip(names.split(), record, strict=True) for record in zip(*lines, strict=False))
    return "\n".join("".join(f"\\{m} {text}\n" for m, text in r if text) for r in records)


def table(names, *lines):
    csv.writer(text := io.StringIO()).writerows([names.split(), *zip(*lines, strict=False)])
    return text.getvalue()


def tiers(names, *lines):
    top, *others = names.split()
    below = [(name, "one", top, line) for name, line in zip(others, lines[1:], strict=True)]
    return [(top, "top", "", timed(lines[0])), *below]


READERS = {
    "toolbox": lambda *given, **options: Imported(toolbox(*given), **options),
    "table": lambda *given, **options: Imported(table(*given), name="a.csv", **options),
    "eaf": lambda *given: read(tiers(*given)),
}


def roles(imported):
    return {guess.name.lstrip("\\"): guess.role for guess in imported.reading.guesses.values()}


@pytest.mark.parametrize("format_", READERS)
@pytest.mark.parametrize(
    "names",
    [
        "qa qb qc qd qe qf",
        "ref gw mph mgl eng nt",
        "ref tx mb ge trs nt",
        "utterance_id utterance gramm_units rp_gloss ft nt",
        "text translation notes words gloss nt",
        "ref notes gloss translation text comment",
    ],
)
def test_content_outweighs_names(format_, names):
    imported = READERS[format_](names, *LINES)
    found = [(s.label, s.text, s.get(TRANSLATION)) for s in imported.sentences]
    assert found == [*zip(NAMES, TEXT, ENGLISH, strict=True)]
    assert [imported.pairs(at) for at in range(len(TEXT))] == PAIRS
    assert imported.remarks == []


@pytest.mark.parametrize("format_", READERS)
def test_word_classes_and_a_second_translation_need_no_names(format_):
    lines = [SEGMENTED, [*map(classes, GLOSSED)], GLOSSED, SPANISH, ENGLISH]
    found = roles(READERS[format_]("qa qb qc qd qe", *lines))
    assert list(found.values()) == ["sentence", "pos", "glosses", "translation", "translation"]


@pytest.mark.parametrize("format_", READERS)
def test_the_language_under_study_may_be_a_language_of_translation(format_):
    imported = READERS[format_]("tx ft", SPANISH, ENGLISH)
    assert (roles(imported), imported.remarks) == ({"tx": "sentence", "ft": "translation"}, [])


@pytest.mark.parametrize("format_", READERS)
def test_the_sentences_are_on_the_full_line_and_not_on_one_just_begun(format_):
    begun = [*TEXT[:2], *[""] * 10]
    imported = READERS[format_]("ref qa tx ft", NAMES, TEXT, begun, ENGLISH)
    assert [sentence.text for sentence in imported.sentences] == TEXT


def test_a_line_that_only_the_last_records_have_is_seen():
    many = [line * 40 for line in (TEXT, SEGMENTED, GLOSSED)]
    late = [[""] * 470 + line[470:478] + [""] * 2 for line in many[1:]]
    found = roles(READERS["table"]("Text qa qb", many[0], *late))
    assert (found["qa"], found["qb"]) == ("morphemes", "glosses")


def test_id_in_every_record_is_indonesian_and_begins_no_text():
    imported = READERS["toolbox"]("ref tx id en", NAMES, TEXT, INDONESIAN, ENGLISH)
    found = [list(s.fields.values()) for s in imported.sentences]
    assert found == [[*pair] for pair in zip(INDONESIAN, ENGLISH, strict=False)]
    assert roles(imported)["id"] == "translation"


def test_a_type_that_unlike_tiers_share_says_nothing():
    head = tiers("ref po tl", NAMES, TEXT, TEXT[::-1])
    imported = Imported(eaf(*head).replace('"one"', '"translation"'))
    assert [sentence.text for sentence in imported.sentences] == TEXT


def test_a_close_call_names_the_role_to_set():
    names, lines = "Text Translation", (ENGLISH, TEXT)
    (remark, *_) = READERS["table"](names, *lines).remarks
    assert "--role Translation=sentence" in remark
    chosen = READERS["table"](names, *lines, roles={"Text": "sentence"})
    assert ([s.text for s in chosen.sentences], chosen.remarks) == (ENGLISH, [])


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"ft": "words"}, "The sentences look like translations into English"),
        ({"ge": "words"}, "The sentences look like glosses"),
        ({"ref": "words"}, "The sentences look like names or numbers"),
        ({"ge": "translation", "ft": "note"}, "--role ge=glosses"),
    ],
)
def test_a_wrong_reading_is_pointed_out(given, said):
    given = ({} if "translation" in given.values() else {"tx": "translation"}) | given
    given = ({"ge": "ignore"} if "tx" in given else {}) | given
    imported = READERS["toolbox"]("ref tx ge ft", NAMES, TEXT, GLOSSED, ENGLISH, roles=given)
    assert any(said in remark for remark in imported.remarks)


def test_a_speaker_whose_sentences_are_empty_is_pointed_out():
    speakers = [
        (f"{name}@{who}", kind, parent and f"{parent}@{who}", values, who)
        for who, turns in (("A", A), ("B", B))
        for name, kind, parent, values in [
            ("ref", "top", "", timed(NAMES, turns)),
            ("tx", "one", "ref", each(TEXT, turns)),
            ("ft", "one", "ref", each(ENGLISH, turns)),
        ]
    ]
    (remark,) = Imported(eaf(*speakers), roles={"tx@B": "note", "ft@B": "translation"}).remarks
    assert "Of 3 sentences of “B”, 3 have no text" in remark
    assert "--role tx@B=sentence" in remark


def test_markup_and_merged_sentences_are_pointed_out_in_any_format():
    marked = Imported(toolbox("tx ft", [f"<i>{text}</i>" for text in TEXT], ENGLISH))
    assert "markup among their words, such as “</i>”" in marked.remarks[0]
    merged = Imported(table("Text Translation", [" ".join(TEXT * 2)], ["All of it."]), "csv")
    assert "many sentences each" in merged.remarks[0]


TIBETAN = ["ང་ཁྱིམ་ལ་འགྲོ།", "ཁོས་ཡི་གེ་བྲིས་སོང་།"]
SPOKEN = ["ŋa tɕʰimla ɖo", "kʰo jiɡe ɖisoŋ"]
PARTS = [["ŋa tɕʰim -la ɖo", "kʰo jiɡe ɖi -soŋ"], ["1SG home -DAT go", "3SG letter write -PST"]]
HOME = ["I go home.", "He wrote a letter."]


def in_story(*lines):
    """As two sentences and then none, for as many records as the story has."""
    return [[*line, *[""] * (len(NAMES) - 2)] for line in lines]


@pytest.mark.parametrize("format_", READERS)
def test_a_script_without_spaces_does_not_make_the_words(format_):
    lines = in_story(SPOKEN, TIBETAN, *PARTS, HOME, ["我回家。", "他写了信。"])
    imported = READERS[format_]("ref trs orth mb gl fte ftc", NAMES, *lines)
    assert imported.values("w") == SPOKEN[0].split()
    assert imported.values("t") + imported.values("t_b") == [HOME[0], "我回家。"]


@pytest.mark.parametrize("format_", READERS)
def test_under_a_script_without_spaces_the_morphemes_make_the_words(format_):
    imported = READERS[format_]("ref tx mb ge ft", NAMES, *in_story(TIBETAN, *PARTS, HOME))
    assert [len(word.morphemes) for word in imported.sentences[0].words] == [1, 2, 1]


def test_sentences_that_are_one_word_each_are_noticed():
    word = '<word><item type="txt">mika sa tolumi</item></word>'
    phrases = f"<phrases><phrase><words>{word}</words></phrase></phrases>"
    text = f"<interlinear-text><paragraphs><paragraph>{phrases}</paragraph></paragraphs>"
    (remark,) = Imported(f"<document>{text}</interlinear-text></document>").remarks
    assert "Whole sentences are read as one word each, as in “mika sa tolumi”" in remark


def test_a_column_with_the_tags_of_a_web_page_yields_to_its_plain_twin():
    plain = [[text.replace(" ", "\\t") for text in line] for line in (SEGMENTED, GLOSSED)]
    styled = [[f"<b>{text}</b>" for text in line] for line in (SEGMENTED, GLOSSED)]
    names = "Primary_Text Analyzed_Word Gloss Translated_Text markup_analyzed markup_gloss"
    imported = READERS["table"](names, TEXT, *plain, ENGLISH, *styled)
    assert [imported.pairs(at) for at in range(len(TEXT))] == PAIRS


@pytest.mark.parametrize("hyphen", ["-", ""])
def test_a_table_of_morphemes_may_repeat_their_words_and_sentences(hyphen):
    dog, fish = "dog,1,mika tolumi,The dog ran.", "dog,2,pelani sara,The fish swim."
    imported = Imported(
        "text,ref,tx,ft,wd,mb,gl,ps\n"
        f"{dog},mika,mika,dog,n\n{dog},tolumi,tolu,run,v\n{dog},tolumi,{hyphen}mi,PST,sfx\n"
        f"{fish},pelani,pela,fish,n\n{fish},pelani,{hyphen}ni,PL,sfx\n{fish},sara,sara,swim,v\n",
        name="a.csv",
    )
    assert [s.text for s in imported.sentences] == ["mika tolumi", "pelani sara"]
    assert (imported.values("w"), imported.values("g")) == (
        ["mika", "tolumi"],
        ["dog", "run", "PST"],
    )
    assert imported.values("m-pos") == ["n", "v", "sfx"]


def test_classes_of_whole_words_stay_on_one_tier():
    imported = Imported("\\t mika tolumi\n\\m mika tolu-mi\n\\p N V\n\\g dog run-PST\n\\l It ran.")
    assert imported.values("w-pos") == ["N", "V"]


def test_a_word_that_shows_its_morphemes_is_found_in_the_sentence():
    words = igt_from(Sentence("mika tolumi", [Word("mika"), Word("tolu-mi")]), "i1").tiers[1].items
    assert (words[1].attributes["segmentation"], words[1].text) == ("p1[5:11]", "tolu-mi")


PIDGIN = [
    "Dogi ran go riva.",
    "Mi kasem fis.",
    "Pikinini swim nao.",
    "Ia nao.",
    "Dogi kaikaim mit.",
    "Mami kolem olketa, ran go haos.",
    "Mi kaikaim mit.",
    "Iu slip?",
    "Man slip antap, dogi lukim.",
    "Mami nating kasem fis.",
    "Pikinini ran.",
    "Distaem mi slip.",
]


@pytest.mark.parametrize("format_", READERS)
def test_a_line_in_an_unknown_language_beside_the_translation_is_another(format_):
    found = roles(READERS[format_]("tx pj ft zz", TEXT, PIDGIN, ENGLISH, NOTES))
    assert (found["pj"], found["ft"]) == ("translation", "translation")
    assert found["zz"] != "translation"


def test_a_punctuated_line_above_the_words_is_the_sentence():
    bare = [text.lower().rstrip(".") for text in TEXT]
    imported = Imported(toolbox("ref o t m g f", NAMES, TEXT, bare, *LINES[2:5]))
    assert [sentence.text for sentence in imported.sentences] == TEXT


def test_one_class_a_word_is_the_words_also_where_affixes_stand_apart():
    by_word = [" ".join(classes(word.split("-")[0]) for word in own.split()) for own in GLOSSED]
    imported = Imported(toolbox("ref tx mb ge wc ft", *LINES[:4], by_word, ENGLISH))
    assert imported.values("w-pos") == ["n", "v", "n"]


def test_an_id_above_several_sentences_names_their_text():
    imported = Imported(toolbox("id tx ft", ["Dog", *[""] * 5, "Fish", *[""] * 5], TEXT, ENGLISH))
    assert [sentence.text_id for sentence in imported.sentences] == ["Dog"] * 6 + ["Fish"] * 6


@pytest.mark.parametrize("format_", READERS)
def test_a_stray_tag_leaves_the_sentences_what_they_are(format_):
    said = [TEXT[0].replace("Mika", "<b>Mika</b>"), *TEXT[1:]]
    found = roles(READERS[format_]("tx mb ge ft", said, SEGMENTED, GLOSSED, ENGLISH))
    assert (found["tx"], found["mb"]) == ("sentence", "morphemes")
