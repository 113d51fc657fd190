"""A FLEx project comes in whole, and its lexicon and texts go back together."""

import io
import subprocess
import sys
import zipfile

import pytest
from lxml import etree

from tests.formats import flex_project as flex
from tests.formats.flex_project import FWDATA, IPA, TALU, backup, guid, linked, refs, rt, run
from tests.formats.kit import Imported, fuzz
from tests.formats.office_files import packed
from tests.igts import corpus, glossed
from tests.lexicon.sample import LIFT
from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.archive import unpacking_at_most
from xigtedit.formats.lexicons import lift
from xigtedit.formats.lexicons.registry import lexicon_reader_for
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import writer_for
from xigtedit.formats.sentence import GLOSS, POS, Field


def lexicon_of(data):
    reading = Reading(data.encode() if isinstance(data, str) else data)
    return lexicon_reader_for(reading).read(reading), list(map(str, reading.remarks))


def for_flex(xml, lexicon=b""):
    writing = Imported(xml).writing
    writing.lexicon = lexicon
    files = convert.write(writer_for("flex"), writing)
    return files["lexicon/corpus.lift"], list(files.values())[-1], " ".join(writing.report())


def one_paragraph(runs, *segments):
    text = rt("Text", "text", Contents=refs("body")) + rt("StText", "body", Paragraphs=refs("p"))
    return flex.project(flex.LEXICON, flex.WORDS, text, flex.paragraph("p", runs, *segments))


def test_texts_come_with_their_analyses_times_and_notes():
    imported = Imported(backup(), name="Talu.fwbackup")
    first, second, *unparsed = imported.sentences
    assert [(own.text, own.label) for own in imported.sentences] == [
        ("Míka 𐐀a tolumi.", "1.1"),
        ("Atoluka tela míkso.", "1.2"),
        ("Sa mu, ne.", "3.1"),
        ("Ko?", "3.2"),
    ]
    assert [word.form for word in first.words] == ["Míka", "𐐀a", "tolumi", "."]
    assert [word.form for word in unparsed[0].words] == ["Sa", "mu", ",", "ne", "."]
    assert first.words[0].fields[Field("orthography", IPA)] == "ˈmika"
    assert first.words[0].attributes["guid"] == guid("míka gloss")
    assert list(first.fields.values()) == [
        *("The dog ran.", "Der Hund lief.", "Whispered.", "points", "Dog then ran.")
    ]
    wanted = {"start-time": "200", "end-time": "900", "speaker": "Ana", "guid": guid("p1.0")}
    assert wanted.items() <= first.attributes.items()
    morphemes = [m for own in (first, second) for word in own.words for m in word.morphemes]
    assert [(m.form, m.get(Field("lemma")), m.get(GLOSS), m.get(POS)) for m in morphemes] == [
        ("míka", "míka", "dog", "n"),
        ("tolu", "tolu", "run fast", "v"),
        ("mi", "-mi", "PST", "v:(Tense)"),
        ("a", "a-", "AGT", "v>n"),
        ("tolu", "tolu", "run fast", "v"),
        ("ka", "=ka", "TOP", "Attaches to any category"),
        ("tela", "tolu", "run fast", "v"),
        ("mík", "míka", "scoundrel", "n"),
        ("so", "", "", ""),
    ]
    assert morphemes[6].get(Field("variant-types")) == "+pst. of"
    assert imported.remarks[0] == "Not read: records of the notebook (1)."


def test_the_texts_go_back_as_a_flextext_that_gives_the_same_sentences():
    imported = Imported(FWDATA, name="Talu.fwdata")
    assert b'format="flextext" file="Talu.flextext"' in imported.xml
    data, report = imported.export("flextext")
    text = etree.fromstring(data)[0]
    assert (text.get("guid"), report) == (guid("story"), [])
    assert [own.text for own in text.findall("item")] == [
        *("Míka", "The dog", "Told at night.", "Narrative")
    ]
    assert text.find("media-files/media").get("guid") == guid("tape")
    assert Imported(data).sentences == imported.sentences


def test_a_paragraph_that_has_changed_since_it_was_parsed_loses_nothing():
    segment = {"Analyses": refs("tela gloss", "míka gloss", "gone", ".")}
    imported = Imported(one_paragraph(run("Ne míka sa."), segment, {"BeginOffset": 99}))
    [sentence] = imported.sentences
    assert sentence.text == "Ne míka sa."
    assert {word.form for word in sentence.words} == {"Ne", "míka", "sa", ".", "tela"}
    assert "FLEx has analysed “tela” here, but the sentence lacks it." in imported.remarks[2]
    assert f"does not have (1, such as {guid('gone')})" in imported.remarks[1]


def test_a_book_of_scripture_is_a_text_with_its_verses():
    anchor = run("", looks=f'ownlink="{guid("footnote")}"')
    runs = run("3", looks='namedStyle="Chapter Number"') + run("Míka") + anchor + run(". ")
    runs += run("2", looks='namedStyle="Verse Number"') + run("Tela.")
    segments = [{"BeginOffset": at} for at in (0, 1, 9, 10)]
    data = flex.project(
        rt("Scripture", "bible", ScriptureBooks=refs("book")),
        rt("ScrBook", "book", Name=flex.english("Ruth"), Sections=refs("section")),
        rt("ScrBook", "draft", Name=flex.english("Ruth"), Sections=refs("section")),
        rt("ScrSection", "section", Content=refs("body")),
        rt("StText", "body", Paragraphs=refs("p")),
        flex.paragraph("p", runs, *segments, kind="ScrTxtPara"),
    )
    sentences = Imported(data).sentences
    assert [(own.text_id, own.text) for own in sentences] == [("Ruth", "Míka."), ("Ruth", "Tela.")]
    verses = [own.metadata[0].attributes for own in sentences]
    assert [(own["chapter"], own["verse"]) for own in verses] == [("3", "1"), ("3", "2")]


def test_the_lexicon_keeps_its_guids_and_all_its_parts():
    lexicon, remarks = lexicon_of(backup())
    by_guid = {entry.guid: entry for entry in lexicon.entries}
    dog, ran, run_, past = (by_guid[guid(name)] for name in ("dog", "ran", "run", "past"))
    assert (dog.forms, dog.homograph, dog.created) == ({TALU: "míka"}, 1, "2021-03-04T05:06:07Z")
    assert (dog.spellings, dog.note) == (["míka", "mík"], {"en": "common"})
    assert (run_.headword, past.headword, past.morph_type) == ("toluna", "-mi", "suffix")
    [sense] = dog.senses
    assert (sense.id, sense.word_class) == (guid("dog sense"), "Noun")
    assert list(sense.glosses.values()) == ["dog", "Hund"]
    assert sense.definitions == {"en": "a tame dog & its pups"}
    assert sense.examples[0].translations == {"en": "A dog runs."}
    assert sense.subsenses[0].gloss == "scoundrel"
    assert [(own.name, own.texts) for own in sense.fields] == [("Plural", {TALU: "míkala"})]
    assert [(own.type, own.target) for own in sense.relations] == [("Part", guid("tail sense"))]
    assert by_guid[guid("tail")].senses[0].relations[0].type == "Whole"
    assert [own.target for own in ran.relations] == [run_.id]
    assert [own.target for own in by_guid[guid("greyhound")].relations] == [run_.id, sense.id]
    written = lift.write(lexicon).decode()
    for piece in (
        '<span class="Emphasis">tame</span>',
        '<trait name="semantic-domain-ddp4" value="1.6 Animal"/>',
        '<trait name="Verb-slot" value="Tense"/>',
        '<trait name="from-part-of-speech" value="Verb"/>',
        '<trait name="variant-type" value="Past"/>',
        '<media href="mika %5B1%5D.wav"/>',
        '<reversal type="en">',
        '<trait name="from" value="WeSay"/>',
        "Class=LexSense; Type=String; WsSelector=kwsVern",
        *("never of wolves", "mikka", "ˈmika"),
    ):
        assert piece in written
    assert remarks == ["Not read: the field “Do Not Show Main Entry In” of entries (1)."]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (backup(FWDATA[:-500]), r"line \d+: this is not well-formed XML"),
        (backup(FWDATA.replace("7000072", "7000003")), "from an early FLEx"),
        (backup(FWDATA.replace("<lang", '<!DOCTYPE x [<!ENTITY a "b">]><lang', 1)), "DOCTYPE"),
        (backup(**{"Other.fwdata": FWDATA}), "several projects: Talu.fwdata, Other.fwdata"),
        (backup("<lift/>"), "no FLEx project"),
        (backup(flex.project(flex.LEXICON)), "no text with a sentence"),
        (packed({"a.txt": ""}), "has no FLEx project"),
    ],
    ids=range(7),
)
def test_what_cannot_be_read_is_named(data, message):
    with pytest.raises(Refusal, match=message):
        Imported(data, "fwbackup")


def test_a_backup_unpacks_within_the_limit_and_damage_never_crashes():
    with unpacking_at_most(1000), pytest.raises(Refusal, match="more than the limit"):
        Imported(backup())
    fuzz(FWDATA, "fwbackup", 40)


def test_a_project_that_was_not_edited_gets_its_lexicon_back_as_it_was():
    before = lift.write(lexicon_of(FWDATA)[0])
    after, texts, report = for_flex(Imported(FWDATA).xml, before)
    assert after == before
    assert [own for own in linked(after, texts) if not own[2]] == [("mík", "scoundrel", None)]
    assert "only the project that these came from keeps them in the texts: “scoundrel”" in report


def test_every_glossed_morph_finds_its_sense_by_the_rules_of_flex():
    xml = corpus(
        glossed("Míka a-tolu-mi=ka míka-la", "dog AGT-run.fast-PST=TOP scoundrel-PL"),
        glossed("míka 3-mi mík-mi", "star three-PST dog-POSS", id_="i2"),
        glossed("ne", "?", id_="i3"),
    )
    lexicon, texts, report = for_flex(xml, lift.write(lexicon_of(FWDATA)[0]))
    assert linked(lexicon, texts) == [
        ("Míka", "dog", "míka1"),
        ("a-", "AGT", "a-"),
        ("tolu", "run fast", "tolu"),
        ("-mi", "PST", "-mi"),
        ("=ka", "TOP", "=ka"),
        ("míka", "scoundrel", "míka1"),
        ("-la", "PL", "-la"),
        ("míka", "star", "míka1"),
        ("3", "three", "3"),
        ("-mi", "PST", "-mi"),
        ("mík", "dog", "míka1"),
        ("-mi", "POSS", "-mi"),
        ("ne", "?", None),
    ]
    first = etree.fromstring(texts).find(".//morph")
    assert first.get("type") == "stem"
    assert first.findtext("item[@type='msa']") == "n"
    assert {own.get("lang") for own in etree.fromstring(texts).iter("language")} == {TALU, "en"}
    assert "2 made, 2 added to" in report
    assert "“run fast” for “run.fast”" in report
    assert "FLEx will drop it: “?”" in report
    assert "senses too: “scoundrel”" in report


def test_real_texts_find_their_senses_and_the_lexicon_passes_the_schema(corpora):
    schema = etree.RelaxNG(file=str(corpora / "lexicon/lift-0.13.rng"))
    spanish = (corpora / "lexicon/flextrans-spanish.fwbackup").read_bytes()
    for source, lexicon in (
        (spanish, lift.write(lexicon_of(spanish)[0])),
        ((corpora / "flextext/sil-FullyAnalyzed.flextext").read_bytes(), b""),
    ):
        lexicon, texts, _ = for_flex(Imported(source).xml, lexicon)
        schema.assertValid(etree.fromstring(lexicon))
        found = linked(lexicon, texts)
        assert len(found) >= 5
        assert [own for own in found if not own[2]] == []
    schema.assertValid(etree.fromstring(lift.write(lexicon_of(FWDATA)[0])))


def test_the_command_line_takes_the_texts_and_finds_the_lexicon_beside_them(tmp_path):
    def command(line):
        words = [sys.executable, "-m", "xigtedit", *line.split()]
        return subprocess.run(words, cwd=tmp_path, capture_output=True, check=True).stdout.decode()

    (tmp_path / "Talu.fwbackup").write_bytes(backup())
    (tmp_path / "other.lift").write_text(LIFT.replace("qaa", "fi"), encoding="utf-8")
    assert 'xigtedit lexicon "Talu.fwbackup" "t.lift"' in command("convert Talu.fwbackup t.xml")
    assert "Wrote 8 entries" in command("lexicon Talu.fwbackup t.lift")
    assert "Took the lexicon from t.lift" in command("convert t.xml t.flex.zip")
    archive = zipfile.ZipFile(io.BytesIO((tmp_path / "t.flex.zip").read_bytes()))
    assert archive.namelist() == ["README.txt", "lexicon/t.lift", "texts/t.flextext"]
    assert archive.read("lexicon/t.lift") == (tmp_path / "t.lift").read_bytes()
    assert b"1. lexicon/t.lift" in archive.read("README.txt")
