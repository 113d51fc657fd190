"""The EMELD model of interlinear text."""

from lxml import etree

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.formats.sentence import TRANSLATION

SAMPLE = """<interlinear-text><item type="title">Dogs</item><item type="language">Tolu</item>
<phrases><phrase><item type="number">7</item><item type="text">
tolumí
</item><item type="TR">She ran.</item>
<words><word><item type="text">tolumí</item><morphemes>
<morph><item type="text">tolu</item><item type="GL">run</item></morph>
<morph><item type="text">mí</item><item type="ABBR" full="past">PST</item>
<item type="ABBR">3SG</item><item type="tone">H</item></morph>
</morphemes></word></words></phrase></phrases></interlinear-text>"""
PAIRS = [("tolu", "run"), ("mí", "PST.3SG")]


def test_items_of_many_types_find_their_rows():
    generic = SAMPLE.replace("phrase>", "word>")
    unwrapped = SAMPLE.replace("<morphemes>", "").replace("</morphemes>", "")
    for data in [SAMPLE, *saved_forms(SAMPLE), generic, unwrapped, f"<texts>{SAMPLE}</texts>"]:
        imported = Imported(data)
        sentence = imported.sentences[0]
        assert (imported.format.name, imported.pairs()) == ("emeld", PAIRS)
        assert (sentence.label, sentence.text) == ("7", "tolumí")
        assert (sentence.get(TRANSLATION), imported.values("m-tone")) == ("She ran.", ["H"])
        assert imported.writing.corpus_metas("item-meaning")[0].text == "past"


def test_an_unknown_type_can_be_given_a_role():
    source = SAMPLE.replace('"GL"', '"sense"')
    assert Imported(source, roles={"morph-sense": "glosses"}).pairs() == PAIRS


def test_whole_lines_are_aligned_when_the_user_says_what_they_are():
    source = """<interlinear-text><phrase><item type="txt">tolumi sa</item>
    <item type="mb">tolu-mi sa</item><item type="gls">run-PST Q</item>
    </phrase></interlinear-text>"""
    imported = Imported(source, roles={"phrase-mb": "morphemes", "phrase-gls": "glosses"})
    assert imported.pairs() == [("tolu", "run"), ("mi", "PST"), ("sa", "Q")]


def test_a_round_trip():
    back = Imported(Imported(SAMPLE).export("emeld")[0])
    assert (back.format.name, back.pairs(), back.values("t")) == ("emeld", PAIRS, ["She ran."])
    assert Imported(exported("emeld", enriched("standoff"))[0]).values("m")[1:3] == ["tolu", "mi"]


def test_a_real_file_is_glossed_as_in_the_source(corpora):
    source = (corpora / "other-xml" / "poio-kura-examples1.xml").read_bytes()
    glosses = "item[@type='GL' or @type='ABBR' or @type='FUNC']/text()"
    expected = [
        (morph.findtext("item[@type='text']").strip(), ".".join(morph.xpath(glosses)))
        for morph in etree.fromstring(source).iter("morph")
    ]
    first = Imported(source)
    for imported in (first, Imported(first.export("emeld")[0])):
        assert len(imported.igts) == 45
        assert [pair for at in range(45) for pair in imported.pairs(at)] == expected


def test_mangled_input():
    fuzz(SAMPLE, "emeld", rounds=400)
