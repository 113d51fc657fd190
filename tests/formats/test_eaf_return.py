"""What an ELAN file keeps on its way back, and how additions are written."""

import pytest
from lxml import etree

from tests.formats.kit import Imported
from tests.formats.test_eaf import checked
from tests.formats.test_eaf_properties import facts
from tests.formats.test_eaf_shapes import SHAPES, analysis, eaf, said
from tests.igts import corpus, glossed
from xigtedit.formats import convert
from xigtedit.formats.building import igt_from
from xigtedit.formats.registry import writer_for
from xigtedit.formats.sentence import GLOSS, NOTE, POS, Field, Morpheme, Word
from xigtedit.view.vocabulary import vocabulary_for

FULL = """<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT AUTHOR="Ana" DATE="2001-02-03T04:05:06+01:00" FORMAT="3.0" VERSION="3.0">
<LICENSE LICENSE_URL="https://example.org/licence">Free to use</LICENSE>
<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">
<MEDIA_DESCRIPTOR MEDIA_URL="file:///a.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="250"/>
<LINKED_FILE_DESCRIPTOR LINK_URL="file:///a.csv" MIME_TYPE="text/csv"/>
<PROPERTY NAME="URN">urn:a</PROPERTY><PROPERTY NAME="lastUsedAnnotationId">80</PROPERTY>
</HEADER>
<TIME_ORDER><TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="0"/>
<TIME_SLOT TIME_SLOT_ID="ts2" TIME_VALUE="900"/></TIME_ORDER>
<TIER TIER_ID="tx" LINGUISTIC_TYPE_REF="text" DEFAULT_LOCALE="en" LANG_REF="qaa"><ANNOTATION>
<ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2" EXT_REF="er1">
<ANNOTATION_VALUE>mika tolu</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
<TIER TIER_ID="words" LINGUISTIC_TYPE_REF="word" PARENT_REF="tx">
<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="a2" ANNOTATION_REF="a1">
<ANNOTATION_VALUE>mika</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="a80" ANNOTATION_REF="a1" PREVIOUS_ANNOTATION="a2">
<ANNOTATION_VALUE>tolu</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>
<TIER TIER_ID="pos" LINGUISTIC_TYPE_REF="class" PARENT_REF="words">
<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="a4" ANNOTATION_REF="a2" CVE_REF="noun">
<ANNOTATION_VALUE>n</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="a5" ANNOTATION_REF="a80" CVE_REF="verb">
<ANNOTATION_VALUE>v</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="text" TIME_ALIGNABLE="true"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="word" CONSTRAINTS="Symbolic_Subdivision" LEXICON_REF="lr1"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="class" CONSTRAINTS="Symbolic_Association"
 CONTROLLED_VOCABULARY_REF="classes"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="Gloss" CONSTRAINTS="Symbolic_Association"/>
<LOCALE LANGUAGE_CODE="en" COUNTRY_CODE="US"/>
<LANGUAGE LANG_ID="qaa" LANG_DEF="https://example.org/qaa" LANG_LABEL="Mikan"/>
<LANGUAGE LANG_ID="und"/>
<CONSTRAINT STEREOTYPE="Symbolic_Subdivision" DESCRIPTION="Parts"/>
<CONSTRAINT STEREOTYPE="Symbolic_Association" DESCRIPTION="One"/>
<CONTROLLED_VOCABULARY CV_ID="classes"><DESCRIPTION LANG_REF="und">Word classes</DESCRIPTION>
<CV_ENTRY_ML CVE_ID="noun"><CVE_VALUE LANG_REF="und" DESCRIPTION="Noun">n</CVE_VALUE></CV_ENTRY_ML>
<CV_ENTRY_ML CVE_ID="verb"><CVE_VALUE LANG_REF="und" DESCRIPTION="Verb">v</CVE_VALUE></CV_ENTRY_ML>
<CV_ENTRY_ML CVE_ID="ideophone">
<CVE_VALUE LANG_REF="und" DESCRIPTION="Word that depicts a sound">ideo</CVE_VALUE></CV_ENTRY_ML>
</CONTROLLED_VOCABULARY>
<LEXICON_REF LEX_REF_ID="lr1" NAME="a" TYPE="b" URL="c" LEXICON_ID="d" LEXICON_NAME="e"/>
<REF_LINK_SET LINK_SET_ID="set1"><CROSS_REF_LINK REF_LINK_ID="l1" REF1="a80" REF2="a2"/>
<GROUP_REF_LINK REF_LINK_ID="l2" REFS="a2 a80">clause</GROUP_REF_LINK></REF_LINK_SET>
<EXTERNAL_REF EXT_REF_ID="er1" TYPE="resource_url" VALUE="https://example.org/a"/>
</ANNOTATION_DOCUMENT>
"""
OLD = (
    FULL[: FULL.index("<CONTROLLED_VOCABULARY CV")].replace('"3.0"', '"2.7"')
    + """<CONTROLLED_VOCABULARY CV_ID="classes" DESCRIPTION="Word classes">
<CV_ENTRY DESCRIPTION="Noun">n</CV_ENTRY><CV_ENTRY>v</CV_ENTRY></CONTROLLED_VOCABULARY>"""
    + FULL[FULL.index("<LEXICON_REF LEX") :]
)
OLD = OLD.replace(' CVE_REF="noun"', "").replace(' CVE_REF="verb"', "")
OLD = OLD.replace('<LANGUAGE LANG_ID="und"/>', "")


@pytest.fixture
def imported(edit):
    return lambda data, **options: edit(Imported(data, **options).xml)


def back(editor):
    data, losses = Imported(editor.content).export("eaf")
    checked(data)
    return etree.fromstring(data), losses


def values(root, tier):
    return [own.text or "" for own in root.xpath(f'TIER[@TIER_ID="{tier}"]//ANNOTATION_VALUE')]


def rest(root):
    others = root.xpath("*[not(self::TIER or self::TIME_ORDER)]/descendant-or-self::*")
    return [(own.tag, dict(own.attrib), (own.text or "").strip()) for own in others]


def test_all_that_is_no_annotation_returns():
    imported = Imported(FULL)
    data, losses = imported.export("eaf")
    before, after = etree.fromstring(FULL.encode()), etree.fromstring(data)
    assert (imported.remarks, losses) == ([], [])
    assert (facts(data), rest(after)) == (facts(FULL.encode()), rest(before))
    assert dict(before.attrib).items() <= dict(after.attrib).items()
    assert after.xpath("string(//*[@EXT_REF='er1']/*)") == "mika tolu"
    assert after.xpath("string(//*[@ANNOTATION_ID='a80']/*)") == "tolu"


def test_the_reference_to_an_entry_follows_an_edited_value(imported):
    editor = imported(FULL)
    editor.do("set_text", item="w-pos1", text="ideo")
    editor.do("set_text", item="w-pos2", text="unheard-of")
    root = back(editor)[0]
    assert [own.get("CVE_REF") for own in root.xpath("TIER[3]/*/*")] == ["ideophone", None]


def test_a_link_to_a_deleted_word_goes_and_is_reported(imported):
    editor = imported(FULL)
    editor.do("delete_item", item="w2", choice=["delete"])
    root, losses = back(editor)
    assert [dict(own.attrib) for own in root.find("REF_LINK_SET")] == [
        {"REF_LINK_ID": "l2", "REFS": "a2"}
    ]
    assert losses == ["Links to annotations that are gone are left out."]


def test_a_vocabulary_is_offered_for_its_row_only_and_an_old_one_is_brought_up_to_date():
    metadata = Imported(OLD).writing.metadata
    assert vocabulary_for(metadata, "word", POS) == [("n", "Noun"), ("v", "")]
    assert vocabulary_for(metadata, "word", GLOSS) == vocabulary_for(metadata, "line", POS) == []
    data = Imported(OLD).export("eaf")[0]
    checked(data)
    assert etree.fromstring(data).xpath("//CV_ENTRY_ML/CVE_VALUE/text()") == ["n", "v"]


def changed(data, change):
    """The export after a change to each sentence, with each tier's parent and type."""
    imported = Imported(data)
    writing, sentences = imported.writing, imported.sentences
    for sentence in sentences:
        change(sentence)
    writing.igts = [igt_from(sentence, f"i{n}") for n, sentence in enumerate(sentences, 1)]
    data = b"".join(convert.as_chunks(convert.write(writer_for("eaf"), writing)))
    places = {
        n: (t.get("PARENT_REF"), t.get("LINGUISTIC_TYPE_REF")) for n, t in checked(data).items()
    }
    return etree.fromstring(data), places


def analyse(sentence):
    sentence.words = [Word(form) for form in sentence.text.split()]
    for word in sentence.words:
        word.morphemes = [
            Morpheme(word.form[:2], fields={GLOSS: "go", POS: "v"}),
            Morpheme(word.form[2:], "-", fields={GLOSS: "PST"}),
        ]


def classify(sentence):
    sentence.words[0].morphemes[0].fields[POS] = "n"


def test_an_analysis_gets_tiers_for_each_speaker_in_the_pattern_of_the_file():
    data = eaf(
        ("tx@Ana", "top", "", [(0, 900, "mika tolumi")], "Ana"),
        ("tx@Bo", "top", "", [(1000, 1900, "nemi kasa")], "Bo"),
    )
    root, places = changed(data, analyse)
    for speaker in ("@Ana", "@Bo"):
        parents = [places[name + speaker][0] for name in ("wd", "mb", "ge", "ps")]
        assert parents == [name + speaker for name in ("tx", "wd", "mb", "mb")]
    assert places["ge@Ana"][1] == places["ge@Bo"][1]
    assert values(root, "mb@Bo") == ["ne", "-mi", "ka", "-sa"]
    assert root.xpath("TIER[@TIER_ID='ps@Bo']/@PARTICIPANT") == ["Bo"]


def test_a_new_row_is_named_as_flex_names_it():
    root, places = changed(eaf(*SHAPES["from FLEx"]), classify)
    assert places["A_morph-pos-en"][0] == "A_morph-txt-qaa"
    assert values(root, "A_morph-pos-en") == ["n"]


def test_the_empty_tiers_of_a_template_are_filled():
    empty = [("words", "many", "A", []), ("morph", "many", "words", [])]
    empty += [("gloss", "one", "morph", []), ("pos", "one", "morph", [])]
    root, places = changed(eaf(said(), *empty), analyse)
    assert places.keys() == {"A", "words", "morph", "gloss", "pos"}
    assert values(root, "morph") == ["mi", "-ká", "to", "-lumi"]
    assert values(root, "gloss") == ["go", "PST", "go", "PST"]


def test_without_a_tier_for_morphemes_their_glosses_fill_that_of_the_words():
    root, places = changed(
        eaf(said(), ("words", "many", "A", []), ("gloss", "one", "words", [])), analyse
    )
    assert places.keys() == {"A", "words", "morphemes", "gloss", "pos"}
    assert values(root, "gloss") == ["go-PST", "go-PST"]


def test_an_unused_type_of_the_right_kind_is_used_and_one_with_a_vocabulary_is_not():
    def annotate(sentence):
        sentence.words[0].fields[GLOSS], sentence.fields[NOTE] = "dog", "Ask again"

    places = changed(FULL, annotate)[1]
    assert (places["gloss"], places["nt"]) == (("words", "Gloss"), ("tx", "nt"))


def test_a_row_under_whole_words_with_hyphens_is_written_with_hyphens():
    def classify_all(sentence):
        for morpheme in (m for word in sentence.words for m in word.morphemes):
            morpheme.fields[Field("tone")] = "H"

    root = changed(eaf(*SHAPES["en dashes"]), classify_all)[0]
    assert values(root, "tone") == ["H", "H–H"]


def test_a_new_speaker_gets_the_tiers_of_the_first():
    data = eaf(
        ("tx@Ana", "top", "", [(0, 900, "mika tolumi")], "Ana"),
        ("ft@Ana", "one", "tx@Ana", ["It ran."], "Ana"),
    )
    root, places = changed(data, lambda sentence: sentence.attributes.update(speaker="Bo"))
    assert places["ft@Bo"] == ("tx@Bo", "one")
    assert (values(root, "ft@Bo"), values(root, "ft@Ana")) == (["It ran."], [])


TWO = [
    ("tx", "top", "", [(0, 900, "mika tolumi"), (900, 1000, "<p:>"), (1000, 1900, "sa nemi")]),
    ("wd", "many", "tx", ["mika|tolumi", "<p:>", "sa|nemi"]),
    ("mb", "many", "wd", ["mika", "tolu|-mi", "<p:>", "sa", "ne|mi"]),
    ("aside", "one", "wd", ["one", "two", "", "three", "four"]),
    ("private", "one", "tx", ["first", "", "second"]),
]


def test_merged_sentences_keep_the_spelling_and_the_left_out_tiers_of_both(imported):
    editor = imported(eaf(*TWO), roles={"aside": "ignore", "private": "ignore", "mb": "morphemes"})
    editor.do("merge_igts")
    root, losses = back(editor)
    assert (values(root, "tx"), losses) == (["mika tolumi sa nemi"], [])
    assert values(root, "mb") == ["mika", "tolu", "-mi", "sa", "ne", "mi"]
    assert values(root, "aside") == ["one", "two", "three", "four"]
    assert values(root, "private") == ["first second"]


def test_words_stay_in_their_clauses_when_one_is_edited(imported):
    clauses = ("clause", "many", "A", ["miká|tolumi"])
    below = [("B", "many", "clause", ["miká", "tolumi"]), *analysis()[1:]]
    data = eaf(said(), clauses, *below)
    editor = imported(data, roles={"clause": "note", "B": "words"})
    editor.do("set_text", item="g2", text="walk.SG")
    after = etree.tostring(back(editor)[0])
    assert sorted(facts(after)["D"][1]) == sorted(
        facts(data.replace("run", "walk.SG").encode())["D"][1]
    )


def test_a_corpus_from_the_first_release_gets_its_names_and_its_gestures_back():
    kept = """<metadata><meta type="elan-tier" name="ge" row="morpheme/glosses"/>
    <meta type="elan-annotation" tier="gesture" start-time="5" end-time="9">points</meta>
    <meta type="elan-property" name="URN">urn:a</meta></metadata><igt"""
    old = corpus(glossed("tolu-mi", "run-PST"))
    old = old if isinstance(old, str) else old.decode()
    data, losses = Imported(old.replace("<igt", kept, 1)).export("eaf")
    root = etree.fromstring(data)
    assert (values(root, "ge"), losses) == (["run", "PST"], [])
    assert facts(data)["gesture"][1] == [(("5", "9"), "points")]
    assert root.xpath("//PROPERTY[@NAME='URN']/text()") == ["urn:a"]
