"""FLEx's interlinear format."""

import re
from pathlib import Path

import pytest
from lxml import etree

import xigtedit
from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.formats.sentence import END, GLOSS, SPEAKER, START, TRANSLATION, Field


def item(type_, text, lang="en", status=""):
    status = status and f' analysisStatus="{status}"'
    return f'<item type="{type_}" lang="{lang}"{status}>{text}</item>'


def txt(text, type_="txt"):
    return item(type_, text, "qaa")


def word(form, *rest):
    return f"<word>{txt(form)}{''.join(rest)}</word>"


def morphs(*glossed):
    inner = "".join(f"<morph>{txt(form)}{item('gls', gloss)}</morph>" for form, gloss in glossed)
    return f"<morphemes>{inner}</morphemes>"


def words(*inner):
    return f"<words>{''.join(inner)}</words>"


def document(*phrases):
    inner = "".join(f"<phrase>{phrase}</phrase>" for phrase in phrases)
    return (
        f"<document><interlinear-text>{item('title', 'Dogs')}<paragraphs><paragraph><phrases>"
        f"{inner}</phrases></paragraph></paragraphs></interlinear-text></document>"
    )


SAMPLE = f"""<?xml version="1.0" encoding="utf-8"?>
<document version="2" exportSource="Field kit">
<interlinear-text guid="0a">{txt("Miká", "title")}{item("title", "The dog")}{item("source", "Ana")}
<paragraphs><paragraph guid="1a"><phrases>
<phrase guid="2a" begin-time-offset="0" end-time-offset="900" speaker="Ana" media-file="9f">
{txt("Miká tolumi.")}{item("txt", "mika tolumi", "qaa-fonipa")}{item("segnum", "1.1", "es")}
<words><scrMilestone chapter="1" verse="2"/>
<word guid="3a">{txt("Miká")}{item("txt", "mika", "qaa-fonipa")}
{item("gls", "dog", status="guessByHumanApproved")}{item("pos", "n")}</word>
<word guid="3b">{txt("tolumi")}<morphemes>
<morph type="bound root" guid="4a">{txt("*tolu")}{txt("*ton", "cf")}{item("hn", "2")}
{item("gls", "run")}{item("gls", "correr", "es")}{item("msa", "v")}</morph>
<morph type="enclitic" guid="d7f713e1-e8cf-11d3-9764-00c04f186933">{txt("=mi")}{txt("=mi", "cf")}
{item("variantTypes", "+dial.")}{item("gls", "=PST")}{item("msa", "v:Tense")}</morph>
</morphemes></word>
<word>{txt(".", "punct")}</word>
</words>
{item("lit", "Dog run.")}{item("gls", "The dog ran.")}{item("note", "Slow.")}{item("note", "Loud.")}
{item("Gesture", "points")}
</phrase>
<phrase guid="2b">
{txt("Sa 12")}<words>{word("Sa")}<word>{txt("12", "punct")}</word></words></phrase>
</phrases></paragraph></paragraphs>
<languages><language lang="qaa" font="Charis SIL" vernacular="true"/>
<language lang="qaa-fonipa" vernacular="true"/>
<language lang="en"/><language lang="es"/></languages>
<media-files offset-type="ms"><media guid="9f" location="file:///C:/dog.wav"/></media-files>
</interlinear-text>
</document>"""


def facts(data):
    """Every text and attribute, with the way to it."""
    found = set()

    def walk(element, path):
        found.update((path, name, value) for name, value in element.items() if "}" not in name)
        for at, child in enumerate(c for c in element.iterchildren("*") if c.tag != "item"):
            tag = "phrase" if element.tag == "phrases" else child.tag
            walk(child, (*path, tag, child.get("lang") if tag == "language" else at))
        for child in element.iterchildren("item"):
            if text := (child.text or "").strip():
                found.add((path, *sorted(child.items()), text))

    walk(etree.fromstring(data), ())
    return found


def again(source):
    return etree.fromstring(Imported(source).export("flextext")[0])


def test_a_round_trip_keeps_every_field_and_adds_none():
    data, losses = Imported(SAMPLE).export("flextext")
    assert (facts(data), losses) == (facts(SAMPLE.encode()), [])


def test_rows_and_attributes_are_those_that_other_formats_know():
    imported = Imported(SAMPLE)
    sentence = imported.sentences[0]
    own = [sentence.attributes[name] for name in ("text", START, END, SPEAKER, "media")]
    assert own == ["Miká", "0", "900", "Ana", "media1"]
    assert imported.writing.corpus_metas("media")[0].attributes["url"] == "file:///C:/dog.wav"
    assert sentence.get(TRANSLATION) == "The dog ran."
    assert sentence.words[1].morphemes[1].mark == "="
    assert imported.values("m-pos") == ["v", "v:Tense"]
    assert imported.remarks == []


def test_a_file_is_read_alike_however_it_was_saved():
    for data in [
        *saved_forms(SAMPLE),
        SAMPLE.replace("utf-8", "windows-1252").encode("cp1252"),
        SAMPLE.replace("<document", '<document xmlns="urn:x"'),
        re.sub(r'type="(txt|gls|msa|title|enclitic)"', lambda m: m[0].upper(), SAMPLE),
        SAMPLE.replace(">The dog ran.<", ">\n <run>The dog</run>\n <run> ran.</run>\n<"),
    ]:
        assert Imported(data).sentences == Imported(SAMPLE).sentences


def test_a_phrase_needs_no_words():
    imported = Imported(document(txt("mika tolu") + item("gls", "The dog runs.")))
    assert (imported.values("p"), imported.values("t")) == (["mika tolu"], ["The dog runs."])


def test_punctuation_alone_survives():
    opening, dots = ["<word>{}</word>".format(txt(m, "punct")) for m in ("« ¿", "...")]
    source = document(words(opening, word("mika")), words(dots), txt("« ¿ mika"))
    root = again(source)
    assert root.xpath("//item[@type='punct']/text()") == ["« ¿", "..."]
    assert [s.text for s in Imported(source).sentences] == ["« ¿mika", "...", "« ¿ mika"]


def test_two_analyses_of_one_word_stay_apart():
    one, other = morphs(("tolu", "ran"), ("-mi", "")), morphs(("to-", ""), ("lumi", "ran"))
    imported = Imported(document(words(word("tolumi", one)), words(word("tolumi", other))))
    assert imported.pairs(0) == [("tolu", "ran"), ("mi", "")]
    assert imported.pairs(1) == [("to", ""), ("lumi", "ran")]


def test_a_clitic_that_is_a_word_keeps_its_sign_and_needs_no_gloss():
    source = document(words(word("tolu", item("gls", "run")), word("=mi")))
    found = [(w.form, w.get(GLOSS)) for w in Imported(source).sentences[0].words]
    assert found == [("tolu", "run"), ("=mi", "")]
    assert again(source).xpath("//word/item/text()") == ["tolu", "run", "=mi"]


def test_a_guess_stays_a_guess():
    guess = morphs(("tolu", "run")).replace("<morphemes", '<morphemes analysisStatus="guess"')
    source = document(words(word("mika", item("gls", "dog", status="guess")), word("tolu", guess)))
    mika, tolu = Imported(source).sentences[0].words
    assert mika.guessed == tolu.morphemes[0].guessed == {Field("glosses", "en")}
    assert (mika.is_guess, tolu.is_guess) == (False, True)
    assert [e.tag for e in again(source).xpath("//*[@analysisStatus='guess']")] == [
        "item",
        "morphemes",
    ]


def test_unusual_markers_come_back():
    forms = ["ge~", "-um-", "tolu", "sa", "=mi", "-∅"]
    source = document(words(word("getumolusami", morphs(*((form, "") for form in forms)))))
    assert again(source).xpath("//morph/item/text()") == forms


def test_morphemes_of_no_given_kind_are_marked_around_the_lexical_one():
    glossed = morphs(("a", "3SG"), ("tolu", "run"), ("mi", "Pst"))
    source = f"<interlinear-text><phrase>{word('atolumi', glossed)}</phrase></interlinear-text>"
    assert again(source).xpath("//morph/item[@type='txt']/text()") == ["a-", "tolu", "-mi"]


def test_texts_of_one_title_stay_apart():
    text = document(txt("mika")).removeprefix("<document>").removesuffix("</document>")
    root = again(f"<document>{text * 2}</document>")
    assert root.xpath("interlinear-text/item/text()") == ["Dogs", "Dogs"]


def test_the_user_can_change_a_role():
    imported = Imported(SAMPLE, roles={"morph-msa": "ignore", "word-pos": "note"})
    assert b"v:Tense" not in imported.xml
    assert imported.values("p-item-pos") == ["n"]


def test_an_unknown_element_is_kept_and_named():
    imported = Imported(document(txt("mika") + "\n<aside>whispered</aside>"))
    assert imported.sentences[0].metadata[0].text == "whispered"
    assert imported.remarks[0].startswith("line 2, IGT i1: Each <aside>")


def test_times_count_from_the_start_of_the_recording():
    root = again(
        '<xigt-corpus><metadata><meta type="media" url="a.wav" time-origin="2000"/></metadata>'
        '<igt id="i1" start-time="0" end-time="900"><tier id="p" type="phrases">'
        '<item id="p1">mika</item></tier></igt></xigt-corpus>'
    )
    assert root.xpath("//phrase/@end-time-offset") == ["2900"]
    assert root.xpath("//phrase/@media-file") == root.xpath("//media[@location='a.wav']/@guid")


def test_what_flex_cannot_hold_is_listed():
    data, losses = exported("flextext", enriched("standoff"))
    assert Imported(data).pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST"), ("sa", "Q")]
    assert "Not written: dependencies (1 IGT)." in losses


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("cldflex-apalai.flextext", 61),
        ("lingview-singo-ai.xml", 8),
        ("phonfieldwork-zilo.flextext", 71),
        ("sil-FullyAnalyzed.flextext", 1),
    ],
)
def test_real_files_are_glossed_as_in_the_source_and_come_back_whole(corpora, name, count):
    source = (corpora / "flextext" / name).read_bytes()
    imported = Imported(source)
    expected = [
        tuple(morph.findtext(f"item[@type='{t}']", "").strip("*-= ") for t in ("txt", "gls"))
        for morph in etree.fromstring(source).iter("morph")
    ]
    assert (len(imported.igts), imported.remarks) == (count, [])
    assert [pair for at in range(count) for pair in imported.pairs(at)] == expected
    assert facts(source) - facts(imported.export("flextext")[0]) == set()


def test_any_corpus_is_written_as_flex_needs_it(corpora):
    schema = etree.XMLSchema(file=str(corpora / "flextext" / "llodifier-FlexInterlinear.xsd"))
    samples = Path(xigtedit.__file__).with_name("samples").glob("*.xml")
    for source in [SAMPLE, *(p.read_bytes() for p in [*samples, *corpora.glob("xigt/xigt-*")])]:
        schema.assertValid(root := again(source))
        for text in root:
            assert set(text.xpath(".//item/@lang")) <= set(text.xpath("languages/*/@lang"))
            assert text.xpath("languages/*[@vernacular='true']")


def test_mangled_input():
    fuzz(SAMPLE, "flextext", rounds=400)


def from_text(source):
    data, report = Imported(source).export("flextext")
    return etree.fromstring(data), report


def test_glosses_from_elsewhere_get_what_flex_needs_to_read_them():
    root, report = from_text("mika tolu-mi\ndog run-PST\n‘The dog ran.’\n")
    assert root.xpath("//word/item[@type='gls']/text()") == ["dog", "run-PST"]
    assert root.xpath("//morph/item[@type='cf']/text()") == ["mika", "tolu", "-mi"]
    assert report == ["FLEx shows the gloss of a morpheme only if its lexicon has both."]


def test_nothing_is_written_that_stops_flex_or_replaces_the_sentence():
    def row(id_, type_, text):
        own = f'<item id="{id_}1" alignment="p1">{text}</item>'
        return f'<tier id="{id_}" type="{type_}" alignment="p">{own}</tier>'

    root, report = from_text(
        '<xigt-corpus><metadata><meta type="date">2020</meta><meta type="comment">Draft</meta>'
        '</metadata><igt id="i1" start-time="0" end-time="900" media="lost">'
        '<tier id="p" type="phrases"><item id="p1">mika tolumi.</item></tier>'
        f"{row('o', 'orthography', 'мика толуми')}{row('x', 'gesture', 'points')}"
        f"{row('t', 'translations', 'It ran.')}{row('u', 'translations', 'It fled.')}"
        '</igt><igt id="i2"/></xigt-corpus>'
    )
    assert root.xpath("interlinear-text/item/text()") == ["corpus", "Draft; date: 2020"]
    assert root.xpath("//phrase/item[@type='txt']/text()") == ["мика толуми", "mika tolumi."]
    assert root.xpath("//word/item/@type") == ["txt", "txt", "punct", "txt"]
    assert root.xpath("//phrase/item[@type='gls' or @type='note']/@type") == ["gls", "note"]
    assert root.xpath("//@media-file") == []
    for said in "only with a recording", "only one row “txt”", "does not read the row “gesture”":
        assert said in " ".join(report)


def test_what_version_0_1_kept_as_metadata_is_still_written():
    root = again(
        '<xigt-corpus><metadata><meta type="interlinear-text" guid="0a" text="Dogs"/>'
        '<meta type="writing-system" lang="qaa" font="Charis SIL" vernacular="true"/></metadata>'
        '<igt id="i1" text="Dogs"><tier id="w" type="words"><item id="w1" guid="3a">mi</item>'
        '</tier><tier id="m" type="morphemes" segmentation="w">'
        '<item id="m1" segmentation="w1" written="~mi"/></tier></igt></xigt-corpus>'
    )
    assert root.xpath("//@guid|//@font|//morph/item/text()") == ["0a", "3a", "~mi", "Charis SIL"]
