"""The XML of the Pangloss collection. The samples are model-written."""

from tests.formats.kit import Imported, fuzz, saved_forms
from xigtedit.formats.sentence import END, NOTE, SPEAKER, START, TRANSLATION, Field

SAMPLE = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE TEXT SYSTEM "Archive.dtd">
<TEXT id="dogs" xml:lang="tlu">
<HEADER><TITLE xml:lang="en">Dogs</TITLE><SOUNDFILE href="dogs.wav"/></HEADER>
<NOTE message="Told at night."/>
<S id="S1" who="Ana"><AUDIO start="0.25" end="2.6"/>
<FORM kindOf="ortho">Мика толуми.</FORM><FORM kindOf="phono"><FOREIGN>Mika</FOREIGN> tolumi.</FORM>
<TRANSL xml:lang="en">The dog ran.</TRANSL><TRANSL xml:lang="fr">Le chien courut.</TRANSL>
<NOTE xml:lang="en" message="Slowly."/>
<W><AUDIO start="0.25" end="1"/><FORM>Mika</FORM><TRANSL xml:lang="en">dog</TRANSL></W>
<W><M class="vstem"><FORM>tolu</FORM><TRANSL xml:lang="en">run</TRANSL></M>
<M><FORM>mi</FORM><TRANSL xml:lang="en">PST</TRANSL><NOTE message="Or PFV?"/></M></W>
<PUNC kindOf="period" place="right"/></S>
<S id="S2"><W><FORM>sa</FORM></W></S>
</TEXT>"""


def test_a_text_has_its_times_spellings_translations_and_notes():
    for data in SAMPLE, *saved_forms(SAMPLE), SAMPLE.replace("<TEXT", '<TEXT xmlns="urn:x"'):
        imported = Imported(data)
        first, second = imported.sentences
        assert (imported.format.name, imported.remarks) == ("pangloss", [])
        assert (first.label, first.text, second.text) == ("S1", "Mika tolumi.", "sa")
        assert first.fields == {
            Field("orthography", "tlu", "ortho"): "Мика толуми.",
            Field(TRANSLATION.type, "en"): "The dog ran.",
            Field(TRANSLATION.type, "fr"): "Le chien courut.",
            Field(NOTE.type, "en"): "Slowly.",
        }
        own = [first.attributes[name] for name in (START, END, SPEAKER, "media", "text")]
        assert own == ["250", "2600", "Ana", "media1", "Dogs"]
        assert imported.values("w") == ["Mika", "tolumi", "."]
        assert (imported.values("gw"), first.words[0].attributes[END]) == (["dog"], "1000")
        assert imported.pairs() == [("tolu", "run"), ("mi", "PST")]
        assert (imported.values("m-class"), imported.values("m-notes")) == (["vstem"], ["Or PFV?"])
        assert imported.writing.corpus_metas("note")[0].text == "Told at night."
        assert imported.writing.corpus_metas("media")[0].attributes["url"] == "dogs.wav"


def test_each_word_of_a_list_is_an_example():
    imported = Imported(
        '<WORDLIST xml:lang="tlu"><W id="W1"><AUDIO start="1" end="2"/><FORM>mika</FORM>'
        "<TRANSL>dog</TRANSL></W><W><FORM>tolumi</FORM><TRANSL>ran</TRANSL>"
        "<M><FORM>tolu</FORM><TRANSL>run</TRANSL></M><M><FORM>-mi</FORM></M></W></WORDLIST>"
    )
    found = [(s.text, s.get(TRANSLATION), s.attributes.get(START)) for s in imported.sentences]
    assert found == [("mika", "dog", "1000"), ("tolumi", "ran", None)]
    assert (imported.values("w"), imported.pairs(1)) == (["mika"], [("tolu", "run"), ("mi", "")])


def test_a_text_that_is_not_divided_is_one_example():
    [found] = Imported("<TEXT><FORM>Mika. Sa.</FORM><TRANSL>A dog?</TRANSL></TEXT>").sentences
    assert (found.text, found.get(TRANSLATION)) == ("Mika. Sa.", "A dog?")


def test_a_time_that_is_none_is_named_with_its_line():
    [remark] = Imported(SAMPLE.replace('"2.6"', '"late"')).remarks
    assert remark.startswith("line 6, IGT S1: The time “late”")


def test_mangled_input():
    fuzz(SAMPLE, "pangloss")
