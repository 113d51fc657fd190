"""Palmer and Erk's stand-off layers."""

import re

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.formats.sentence import GLOSS

SAMPLE = """<text id="T1" lg="qaa" title="Dogs"><metadata idref="T1"><by>Ana</by></metadata><body>
<phrases><phrase id="P1"><plaintext>miká tolli</plaintext>
<word id="P1.W1" text="miká"/><word id="P1.W10" text="tolli"/></phrase></phrases>
<morphemes><phrase idref="P1"><morph id="P1.W1.M1" idref="P1.W1" text="miká"/>
<morph id="P1.W10.M1" idref="P1.W10" text="ton"><type l="stem"/></morph>
<morph id="P1.W10.M2" idref="P1.W10" text="-li"><type l="suf"/></morph></phrase></morphemes>
<gloss><phrase idref="P1"><gls idref="P1.W1.M1" text="dog"/><gls idref="P1.W10.M1" text="run"/>
<gls idref="P1.W10.M2" text="PST"/></phrase></gloss>
<postags><phrase idref="P1"><pos idref="P1.W1" text="N"/></phrase></postags>
<translations><phrase idref="P1"><trans lg="en">The dog ran.</trans>
<trans lg="es">El perro corrió.</trans></phrase></translations>
<tones><phrase idref="P1"><tone idref="P1.W1.M1" text="LH"/></phrase></tones>
</body></text>"""
PAIRS = [("miká", "dog"), ("ton", "run"), ("li", "PST")]


def test_layers_become_rows():
    imported = Imported(SAMPLE)
    assert (imported.pairs(), imported.remarks) == (PAIRS, [])
    assert [imported.values(tier) for tier in ("w-pos", "m-tones", "t_b")] == [
        ["N"],
        ["LH"],
        ["El perro corrió."],
    ]
    assert imported.sentences[0].words[1].morphemes[1].attributes == {"type": "suffix"}
    assert imported.writing.corpus_metas("by")[0].text == "Ana"


def test_other_ways_of_writing_give_the_same():
    by_prefix = renamed = re.sub(r'(<morph \S+) idref="\S+"', r"\1", SAMPLE)
    for old, new in {
        "phrase id=": "phrase ph_id=",
        "word id=": "word wd_id=",
        "morph id=": "morph morph_id=",
        "phrase idref=": "phrase phrase_ref=",
        "gls idref=": "gls morph_ref=",
        ".W": "_W",
        ".M": "_M",
    }.items():
        renamed = renamed.replace(old, new)
    gloss = re.search("<gloss>.*</gloss>", SAMPLE, re.DOTALL)[0]
    for data in [
        *saved_forms(SAMPLE),
        by_prefix,
        renamed,
        re.sub(r'"(.*?)"', r'" \1 "', SAMPLE),
        SAMPLE.replace("<text", '<text xmlns="urn:x"'),
        SAMPLE.replace(gloss, "").replace("<body>", f"<body>{gloss}"),
    ]:
        assert Imported(data).xml == Imported(SAMPLE).xml


def test_a_dangling_gloss_is_kept_with_its_word_or_sentence():
    imported = Imported(SAMPLE.replace('idref="P1.W10.M2"', 'idref="P1.W10.M3"'))
    assert imported.sentences[0].words[1].get(GLOSS) == "PST"
    assert imported.remarks[0].startswith("line 8, IGT P1: “PST” refers to P1.W10.M3")
    imported = Imported(SAMPLE.replace('idref="P1.W10.M2"', 'idref="x"'))
    assert imported.sentences[0].get(GLOSS) == "PST"


def test_a_morpheme_without_a_word_keeps_its_gloss():
    imported = Imported(SAMPLE.replace('<word id="P1.W10" text="tolli"/>', ""))
    assert imported.pairs() == PAIRS
    assert "belongs to no word" in imported.remarks[0]


def test_a_translation_of_a_missing_phrase_is_kept():
    imported = Imported(SAMPLE.replace('"P1"><trans', '"P2"><trans'))
    assert imported.values("t", 1) == ["The dog ran."]
    assert "“P2” is not in the text" in imported.remarks[0]


def test_the_user_can_change_a_role():
    imported = Imported(SAMPLE, roles={"gloss": "ignore", "tones": "glosses"})
    assert imported.values("g") == ["LH"]


def test_a_round_trip_keeps_the_rows_and_lists_what_is_lost():
    first = Imported(SAMPLE)
    before, after = first.sentences[0], Imported(first.export("igt-xml")[0]).sentences[0]
    assert (after.text, after.words, after.fields) == (before.text, before.words, before.fields)
    assert "Not written: dependencies (1 IGT)." in exported("igt-xml", enriched("standoff"))[1]


def test_a_real_corpus_survives_a_round_trip(corpora):
    first = Imported((corpora / "flextext" / "cldflex-apalai.flextext").read_bytes())
    back = Imported(first.export("igt-xml")[0])
    assert back.remarks == []
    for at, (before, after) in enumerate(zip(first.sentences, back.sentences, strict=True)):
        assert (after.text, after.fields) == (before.text, before.fields)
        assert back.pairs(at) == first.pairs(at)


def test_mangled_input():
    fuzz(SAMPLE, "igt-xml", rounds=400)
