"""TypeCraft's export. The sample is model-written."""

from lxml import etree

from tests.formats.kit import Imported, fuzz, saved_forms

SAMPLE = """<typecraft xmlns="http://typecraft.org/typecraft"><text id="4" lang="tlu">
<title>Miká</title><titleTranslation>The dog</titleTranslation>
<extraMetadata setName="Default"><metadata name="genre">tale</metadata></extraMetadata>
<phrase id="17" valid="VALID"><original>Mika tolumi.</original>
<translation>The dog ran.</translation><translation2>Hunden løp.</translation2>
<description>Slowly.</description>
<globaltags id="1" tagset="Default"><globaltag level="0">declarative</globaltag></globaltags>
<word text="Mika" head="false"><pos>N</pos><morpheme text="mika" meaning="dog"/></word>
<word text="tolumi" head="true"><pos>V</pos>
<morpheme text="tolu" baseform="ton" meaning="run"><gloss>PFV</gloss></morpheme>
<morpheme text="mi"><gloss>3SG</gloss><gloss>PST</gloss></morpheme></word>
</phrase></text></typecraft>"""


def test_a_meaning_and_its_tags_make_one_gloss_and_the_rest_finds_its_rows():
    for data in SAMPLE, *saved_forms(SAMPLE):
        imported = Imported(data)
        [sentence] = imported.sentences
        assert imported.pairs() == [("mika", "dog"), ("tolu", "run.PFV"), ("mi", "3SG.PST")]
        assert (imported.values("w-pos"), imported.values("m-lemma")) == (["N", "V"], ["ton"])
        said = ["The dog ran.", "Hunden løp.", "Slowly.", "declarative"]
        assert (sentence.text, list(sentence.fields.values())) == ("Mika tolumi.", said)
        assert [word.attributes for word in sentence.words] == [{}, {"is-head": "true"}]
        details = [entry.text for entry in imported.writing.corpus_details()]
        assert (details, imported.remarks) == (["Miká", "The dog", "tale", "4"], [])


def test_a_real_file_has_all_its_morphemes(corpora):
    source = (corpora / "other-xml" / "poio-typecraft-mandinka.xml").read_bytes()
    expected = [
        (m.get("text"), ".".join(filter(None, [m.get("meaning"), *(tag.text for tag in m)])))
        for m in etree.fromstring(source).iter("{*}morpheme")
    ]
    imported = Imported(source)
    assert [pair for at in range(7) for pair in imported.pairs(at)] == expected


def test_mangled_input():
    fuzz(SAMPLE, "typecraft")
