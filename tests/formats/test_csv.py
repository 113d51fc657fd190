"""Tables with one example a row."""

import csv
import io
import re
from pathlib import Path

import pytest

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.building import igt_from
from xigtedit.formats.registry import writer_for
from xigtedit.formats.sentence import GLOSS, NOTE, POS, TRANSLATION, Field, Morpheme, Sentence, Word
from xigtedit.formats.writing import Writing

ROWS = [
    ["No.", "Sentence", "Morphemes", "Gloss", "Free translation", "Village"],
    ["1", "Miká tolli.", "miká ton-li", "dog run-PST", 'The dog ran; "fast", too.', "Upper"],
    ["2", "Sa nemi?", "sa ne=mi?", "Q sleep=3SG", "Does it sleep?", ""],
]
PAIRS = [("miká", "dog"), ("ton", "run"), ("li", "PST")]


def table(rows=ROWS, **dialect):
    csv.writer(text := io.StringIO(), lineterminator="\n", **dialect).writerows(rows)
    return text.getvalue()


def written(*sentences):
    igts = [igt_from(sentence, f"i{at}") for at, sentence in enumerate(sentences, 1)]
    return "".join(convert.write(writer_for("csv"), Writing(igts)))


def test_columns_are_known_by_their_headers_and_the_rest_is_metadata():
    imported = Imported(table())
    assert (imported.format.name, imported.pairs(), imported.remarks) == ("csv", PAIRS, [])
    assert imported.pairs(1) == [("sa", "Q"), ("ne", "sleep"), ("mi", "3SG")]
    assert imported.values("t") == ['The dog ran; "fast", too.']
    assert [(m.type, m.text) for m in imported.sentences[0].metadata] == [("Village", "Upper")]


def test_the_way_a_spreadsheet_saved_it_makes_no_difference():
    for data in [
        *saved_forms(table()),
        table().encode("cp1252"),
        *(table(delimiter=mark) for mark in ";\t|"),
        "sep=;\n" + table(delimiter=";"),
        table([["Text and gloss, 1998", "", ""], [], *ROWS]),
        table([ROWS[0], [""] * 6, ROWS[1], ROWS[0], ROWS[2]]),
        table([["", *row, ""] for row in ROWS]),
        table([[f" {cell} " for cell in row] for row in ROWS], quoting=csv.QUOTE_ALL),
        table().replace(" ", "\xa0"),
        table([[cell.replace(" ", "\n") for cell in row] for row in ROWS]),
        table([[*map(str.upper, ROWS[0][:5]), "Village"], *ROWS[1:]]),
        "\n".join(map("\t".join, ROWS)),
    ]:
        assert Imported(data).sentences == Imported(table()).sentences


@pytest.mark.parametrize(
    "header",
    [
        "ID,Primary_Text,Analyzed_Word,Gloss,Translated_Text",
        "Example,Transcription,Segmentation,Gloss (English),English",
        "Nº,Oración,Morfemas,Glosa,Traducción",
        "exampleId,sourceText,morphemeBreak,morphemeGloss,freeTranslation",
    ],
)
def test_headers_have_many_spellings(header):
    imported = Imported(f"{header}\n1,Miká tolli.,miká ton-li,dog run-PST,It ran.")
    assert (imported.pairs(), imported.values("t")) == (PAIRS, ["It ran."])
    assert (imported.sentences[0].label, imported.values("p")) == ("1", ["Miká tolli."])


def test_without_a_header_the_guess_is_reported():
    imported = Imported(table(ROWS[1:]), name="notes.csv")
    assert (imported.pairs(), imported.values("t", 1)) == (PAIRS, ["Does it sleep?"])
    assert "No row is recognized as a header" in imported.remarks[0]


def test_the_users_roles_are_obeyed():
    roles = {"village": "sentence", "Gloss": "ignore", "Free translation": "note"}
    [sentence, _] = Imported(table(), roles=roles).sentences
    assert (sentence.text, sentence.get(TRANSLATION)) == ("Upper", "")
    assert {"Miká tolli.", ROWS[1][4]} == set(sentence.fields.values())
    imported = Imported("A;B\nmiká ton-li;dog run-PST", "csv", roles={"a": "words", "b": "glosses"})
    assert imported.pairs() == PAIRS


def test_what_does_not_line_up_is_kept_and_named():
    imported = Imported("text,gloss\nsa mika tolu,DEF dog\nmika,dog,stray\nsa,#NAME?\n")
    assert imported.values("gl") == ["DEF dog"]
    assert [remark.place for remark in imported.reading.remarks] == ["line 2", "line 3", "line 4"]
    assert b"stray" in imported.xml


def test_a_stray_quotation_mark_swallows_no_rows():
    imported = Imported(
        'text\ttranslation\nsa\t"Go, he said\nnemi\tand slept"\ntolu\t"Run," I said'
    )
    assert [s.get(TRANSLATION) for s in imported.sentences] == [
        '"Go, he said',
        'and slept"',
        '"Run," I said',
    ]


def test_a_table_without_sentences_is_refused():
    with pytest.raises(Refusal, match="no column holds the sentences"):
        Imported("id,gloss\n1,dog", "csv")


def test_no_cell_is_a_formula_and_each_comes_back():
    texts = ["=1+1", "-mi", "+a", "@b", "'-a", "''=a", "'a"]
    text = written(*(Sentence(text, fields={TRANSLATION: text}) for text in texts))
    assert text.startswith("\ufeff")
    assert not any(re.match("[-=+@]", cell) for r in csv.reader(io.StringIO(text)) for cell in r)
    assert [(s.text, s.get(TRANSLATION)) for s in Imported(text).sentences] == [
        (text, text) for text in texts
    ]
    assert Imported("text,gloss\n'-a,3-go").pairs() == [("'", "3"), ("a", "go")]


def test_awkward_words_and_further_rows_come_back():
    parts = [
        ("ka", "", "father-in-law"),
        ("um", "<", "PFV"),
        ("tolu", "-", "go out"),
        ("i", "=", ""),
    ]
    morphemes = [Morpheme(form, mark, fields={GLOSS: gloss}) for form, mark, gloss in parts]
    words = [Word("katumolui", morphemes, fields={POS: "V", Field("lemma"): "tolu"}), Word("!")]
    fields = {TRANSLATION._replace(lang="es"): "Salió", NOTE: "a, b"}
    sentence = Sentence(words=words, fields=fields, judgment="*", attributes={"speaker": "A"})
    lone = Sentence(words=[Word("a b", [Morpheme("a b", fields={GLOSS: "c d"})])])
    imported = Imported(written(sentence, lone))
    back = imported.sentences[0]
    assert imported.pairs() == [(form, gloss) for form, _, gloss in parts]
    assert imported.pairs(1) == [("a b", "c d")]
    assert (back.fields, back.judgment, back.attributes) == (fields, "*", {"speaker": "A"})
    assert [(w.form, w.fields) for w in back.words] == [(w.form, w.fields) for w in words]


def test_what_has_no_place_is_reported():
    assert "Not written: dependencies (1 IGT)." in exported("csv", enriched())[1]


@pytest.mark.parametrize("path", sorted(Path("xigtedit/samples").glob("*.xml")), ids=str)
def test_a_second_round_trip_changes_nothing(path):
    first = Imported(path.read_bytes()).export("csv")[0]
    assert Imported(first).export("csv")[0] == first


def test_a_lone_table_of_cldf_examples(corpora):
    text = (corpora / "cldf/lgr/examples.csv").read_text(encoding="utf-8")
    imported, rows = Imported(text), list(csv.DictReader(io.StringIO(text)))
    assert len(imported.igts) == len(rows)
    for at, row in enumerate(rows):
        if "<" not in row["Gloss"]:
            forms = re.split(" ?[-=~\t]", row["Analyzed_Word"].rstrip(".?"))
            glosses = re.split("[-=~\t]", row["Gloss"])
            assert imported.pairs(at) == list(zip(forms, glosses, strict=True))


def test_mangled_input():
    fuzz(table(), "csv")


def test_one_word_a_row():
    found = Imported(
        "id,word,morphemes,gloss,translation\n"
        '1,mika,mika,"=""dog""",It ran\n'
        "1,tolumi,tolu-mi,run-PST,\n2,sa,sa,Q,Here?\n,nemi,nemi,here,\n",
        name="words.csv",
    )
    assert [sentence.text for sentence in found.sentences] == ["mika tolumi", "sa nemi"]
    assert [found.values("g"), found.values("t")] == [["dog", "run", "PST"], ["It ran"]]
    tabbed = found.export("tsv")[0]
    assert tabbed.startswith(b"id\tword\tmorphemes\tgloss\ttranslation\n1\tmika\t")
    assert Imported(tabbed, name="words.tsv").pairs() == found.pairs()


def test_a_list_of_words_is_no_sentence():
    rows = ["tolu-mi,run-PST,ran,main", "nemi-mi,sleep-PST,slept,main"] * 2
    rows[2:] = [row.replace("main", "relative") for row in rows[2:]]
    assert len(Imported("\n".join(["morphemes,gloss,translation,clause", *rows])).igts) == 4


def test_like_rows_keep_one_order_throughout_a_file():
    found = Imported("Text,Gloss [en],Gloss [es]\nmika,dog,perro\nsa mika,_ dog,ya perro\n", "csv")
    assert [found.values("g", at) for at in (0, 1)] == [["dog"], ["dog"]]
