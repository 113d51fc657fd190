"""A table or a data set returns whole, and after an edit only that differs."""

import csv
import io
import json
import re
from random import Random

import pytest

from tests.editing import test_imported_properties as properties
from tests.formats import test_cldf
from tests.formats.kit import Imported
from tests.formats.returning import Habits, after, typed
from xigtedit.errors import Refusal
from xigtedit.formats.returning import BACK

TABLE = """Tolu texts;;;;;
Nr;Satz;Morpheme;Glosse;Übersetzung;Ort
Story 1;;;;;
07;Miká tolumi nemi.;miká tolu-mi nemi;dog run-PST here;"It ran; fast.";Upper
;;;;;
Story 2;;;;;
08;Sa nemi?;sa ne=mi;Q sleep=3SG;Does it sleep?
09;-mi;-mi;-PST;;Lower
"""
LAST = "09;-mi;-mi;-PST;;Lower\n"


def generated(seed):
    habits = Habits(seed)
    random = habits.random
    delimiter, is_by_word = random.choice(",;\t"), not seed % 5
    lines = random.choice([["Text", "Morphemes"]] * 2 + [["Morphemes"], ["Words", "Morphemes"]])
    names = ["Words", "Morphemes"] if is_by_word else lines
    names = ["ID"] * (is_by_word or habits.always("id")) + [*names, "Gloss", "English"]
    names += random.sample(["Language", "Notes", "Speaker", "Page", ""], random.randint(0, 3))
    rows = [["A title"]] * habits.always("title") + [names]
    for number in range(1, 6):
        words = habits.words()
        forms, glosses = (["-".join(m[at] for m in word) for word in words] for at in (0, 1))
        spelled = [form.replace("-", "") for form in forms]
        by_word = {"Words": spelled, "Morphemes": forms, "Gloss": glosses}
        cells = {
            "ID": f"{'t.0' * habits.always('prefix')}{number}",
            "Text": " ".join(spelled).capitalize() + "." * habits.has("stop"),
            "English": habits.translation(words),
            "Language": "Tolu",
            "Notes": "Ask again.\nOr not" * habits.has("note"),
            "Speaker": " Ana " if habits.has("spaces") else "Ben",
            "Page": str(40 + 3 * number) * habits.has("page"),
        }
        rows += [[""] * random.choice([0, len(names)])] * habits.has("empty rows")
        rows += [[f"Part {number}"]] * (names[0] == "ID" and not is_by_word and habits.has("part"))
        gap = "\t" if habits.always("tabs") else "  " if habits.has("gaps") else " "
        for at in range(len(words)) if is_by_word else [None]:
            own = {n: gap.join(line) if at is None else line[at] for n, line in by_word.items()}
            own |= {"ID": cells["ID"] * habits.always("each")} if at else cells
            row = [own.get(name, "") for name in names]
            while habits.has("ragged") and not row[-1]:
                row.pop()
            rows.append(row)
    quoting = csv.QUOTE_ALL if habits.always("quotes") else csv.QUOTE_MINIMAL
    csv.writer(
        text := io.StringIO(), delimiter=delimiter, quoting=quoting, lineterminator="\n"
    ).writerows(rows)
    named = f"sep={delimiter}\n" * (delimiter == ";" and habits.always("sep"))
    return habits.saved(named + text.getvalue().removesuffix("\n" * habits.has("no end")))


def test_generated_tables_return_byte_for_byte():
    for seed in range(40):
        imported = Imported(source := generated(seed), name="table.csv")
        assert len(imported.igts) == 5, seed
        assert imported.export("csv") == (source, []), seed


def check(data, losses, shown):
    found = [properties.Shown(igt) for igt in Imported(data, name="table.csv").igts]
    pairs = ([pair for own in side for pair in own.glosses] for side in (found, shown))
    assert properties.has_all(*pairs)
    texts = ([re.sub(r"[-⁃\s]", "", own.text) for own in side] for side in (found, shown))
    assert list(filter(None, next(texts))) == list(filter(None, next(texts)))


def test_an_edited_table_says_what_the_editor_says(monkeypatch):
    monkeypatch.setitem(properties.CHECKS, "csv", check)
    for seed in range(10):
        xml = Imported(generated(seed), name="table.csv").xml
        properties.edit_and_export(Random(seed), xml, "csv")


@pytest.mark.parametrize(
    ("commands", "old", "new"),
    [
        ([typed("g2", "walk")], "run-PST", "walk-PST"),
        ([typed("t1", 'It "ran"')], '"It ran; fast."', '"It ""ran"""'),
        ([typed("w1", "Pusi")], ";Miká ", ";Pusi "),
        (
            [(0, "split_item", {"item": "m4", "at": 2})],
            "nemi;dog run-PST here",
            "ne-mi;dog run-PST here-_",
        ),
        (
            [(0, "merge_items", {"items": ["m2", "m3"]})],
            "tolu-mi nemi;dog run-",
            "tolumi nemi;dog run.",
        ),
        (
            [(0, "delete_item", {"item": "w2", "choice": "delete"})],
            "tolumi nemi.;miká tolu-mi nemi;dog run-PST",
            "nemi.;miká nemi;dog",
        ),
        ([(1, "delete_igt", {})], "08;Sa nemi?;sa ne=mi;Q sleep=3SG;Does it sleep?\n", ""),
        (
            [(1, "split_igt", {"item": "w2"})],
            "Sa nemi?;sa ne=mi;Q sleep=3SG;Does it sleep?",
            "Sa;sa;Q;Does it sleep?\n08b;nemi?;ne=mi;sleep=3SG;",
        ),
        ([(2, "new_igt", {}), typed("p1", "Ka ni.", 3)], LAST, LAST + "10;Ka ni.;Ka ni;;;\n"),
    ],
    ids=range(9),
)
def test_only_what_was_edited_differs(edit, commands, old, new):
    data, report = after(edit, Imported(TABLE.encode("cp1252"), name="a.csv"), *commands)
    assert (data.decode("cp1252"), report) == (TABLE.replace(old, new), [])


def test_a_new_row_gets_a_column_at_the_end(edit):
    tier = 0, "add_tier", {"type": "pos", "id": "x", "parents": {"alignment": "w"}}
    tag = 0, "annotate", {"tier": "x", "target": "w1", "text": "N"}
    lines = after(edit, Imported(TABLE, name="a.csv"), tier, tag)[0].decode().splitlines()
    assert (lines[1][-13:], lines[3][-12:]) == (";Ort;Word POS", ";Upper;N _ _")


def test_a_heading_without_its_examples_is_reported(edit):
    data, report = after(edit, Imported(TABLE, name="a.csv"), *[(0, "delete_igt", {})] * 2)
    assert b"Story 2" not in data
    assert report == ["Not written: the row “Story 2”, since no example beside it is."]


def test_a_letter_that_the_code_page_lacks_is_not_lost(edit):
    data, report = after(edit, Imported(TABLE.encode("cp1252"), name="a.csv"), typed("g1", "ŋ"))
    assert data == TABLE.replace("dog", "ŋ").encode("utf-8-sig")
    assert report == ["The file is written in UTF-8, since its own cp1252 has no “ŋ”."]


@pytest.mark.parametrize("command", [typed("t1", "=SUM(A1)"), typed("g1", "SUM(A1)", 2)])
def test_an_edit_makes_no_formula(edit, command):
    data, report = after(edit, Imported(TABLE, name="a.csv"), command)
    assert b";'=SUM(A1);" in data or b";'-SUM(A1);" in data
    assert b"09;-mi;-mi;" in data
    assert "apostrophe" in report[0]


def test_a_table_that_quotes_nothing_stays_so(edit):
    source = "text\tgloss\ttranslation\nsa tolu-mi.\tDEF run-PST\tIt ran.\n"
    imported = Imported(source, name="a.tsv")
    data, _ = after(edit, imported, typed("t1", 'It "ran".'), typed("w1", "ka"), to="tsv")
    assert data.decode() == source.replace("ran.", '"ran".').replace("sa ", "ka ")


def test_a_table_goes_back_with_tabs_and_on_with_commas():
    source = "text\tgloss\ttranslation\nsa tolu-mi\tDEF run-PST\tWell, it ran.\n"
    imported = Imported(source, name="a.tsv")
    assert "".join(BACK.write(Imported(imported.xml).writing)) == source
    assert imported.export("csv")[0].endswith(b'\nsa tolu-mi,DEF run-PST,"Well, it ran."\n')


def data_set(examples=None, **changes):
    metadata = test_cldf.metadata(**changes)
    files = {**test_cldf.tables(examples), "sources.bib": b"@book{a}\r\n"}
    imported = Imported(metadata, name="a-metadata.json", beside=files.get)
    return imported, {"a-metadata.json": metadata.encode(), **files}


def test_a_data_set_returns_with_its_other_files(edit):
    imported, files = data_set()
    assert imported.export("cldf") == (files, [])
    files["data/ex.csv"] = files["data/ex.csv"].replace(b"run-", b"walk-") + b"e3,l1,Ka.,Ka,,,,\n"
    commands = typed("g2", "walk"), (1, "new_igt", {}), typed("p1", "Ka.", 2)
    assert after(edit, imported, *commands) == (files, [])


def test_a_new_language_and_another_encoding_are_declared(edit):
    imported, _ = data_set(test_cldf.EXAMPLES.encode("cp1252"), dialect={"encoding": "cp1252"})
    language = 0, "set_language", {"name": "Pela", "code": "qab"}
    files, _ = after(edit, imported, typed("g1", "ŋ"), language)
    assert files["languages.csv"].decode() == test_cldf.LANGUAGES + "qab,Pela,qab\n"
    assert json.loads(files["a-metadata.json"])["tables"][0]["dialect"] == {"encoding": "utf-8"}
    assert Imported(test_cldf.packed(files)).pairs()[0] == ("miká", "ŋ")


def test_no_file_is_written_outside_the_data_set():
    xml = data_set()[0].xml.replace(b'"sources.bib"', b'"a%2Fb/../../sources.bib"')
    with pytest.raises(Refusal, match="outside that set’s folder"):
        Imported(xml).export("cldf")


@pytest.mark.parametrize("name", ["lgr", "jacquesestimative"])
def test_real_data_sets_return_byte_for_byte(corpora, name):
    files = {path.name: path.read_bytes() for path in (corpora / "cldf" / name).iterdir()}
    own = next(name for name in files if name.endswith(".json"))
    assert Imported(files[own], name=own, beside=files.get).export("cldf") == (files, [])


def test_excels_line_ends_within_cells_return(edit):
    source = b'text,gloss,"my\nnote"\r\nsa tolu,DEF run,"Ask\nher\nagain\nsoon"\r\n'
    assert after(edit, Imported(source), typed("g1", "Q"))[0] == source.replace(b"DEF", b"Q")


def test_what_r_writes_for_an_empty_cell_is_no_gloss(edit):
    source = '"text","gloss","translation"\n"sa tolu",NA,"It ran."\n"sa ni","Q NA",NA\n'
    imported = Imported(source)
    assert (imported.pairs(), imported.pairs(1)[1]) == ([], ("ni", "NA"))
    assert imported.sentences[1].fields == {}
    assert after(edit, imported, typed("t1", "Go"))[0].decode() == source.replace("It ran.", "Go")


MORPHEMES = """sent,word,morpheme,gloss,translation
1,mika,mika,dog,The dog ran.
1,tolumi,tolu,run,The dog ran.
1,tolumi,-mi,-PST,The dog ran.
2,kanemilu,ka-,LOC-,Is it asleep?
2,kanemilu,nemi,fall-asleep,Is it asleep?
2,kanemilu,=lu,=Q,Is it asleep?
"""


def test_one_morpheme_a_row(edit):
    imported = Imported(MORPHEMES)
    assert [sentence.text for sentence in imported.sentences] == ["mika tolumi", "kanemilu"]
    assert imported.pairs(1) == [("ka", "LOC"), ("nemi", "fall-asleep"), ("lu", "Q")]
    assert imported.export("csv") == (MORPHEMES.encode(), [])
    commands = typed("g3", "FUT"), (0, "delete_item", {"item": "w1", "choice": "delete"})
    expected = MORPHEMES.replace("PST", "FUT").replace("1,mika,mika,dog,The dog ran.\n", "")
    assert after(edit, imported, *commands) == (expected.encode(), [])


def test_what_a_row_says_of_its_word_stays_with_it(edit):
    source = (
        "word_ID,word,start,ref,gloss\nw1,mika,0.1,a01,dog\nw2,tolu-mi,0.4,a01,run-PST\n"
        "w3,sa,1.4,a02,Q\nw4,nemi-mi,1.6,a02,sleep-PST\nw5,pela,1.9,a02,river\n"
    )
    commands = (
        (0, "delete_item", {"item": "w1", "choice": "delete"}),
        (1, "split_igt", {"item": "w3"}),
    )
    expected = source.replace("w1,mika,0.1,a01,dog\n", "").replace("1.9,a02", "1.9,a03")
    assert after(edit, Imported(source, name="a.csv"), *commands) == (expected.encode(), [])


def test_an_ignored_column_returns_and_its_loss_in_a_merge_is_reported(edit):
    imported = Imported(TABLE, name="a.csv", roles={"Ort": "ignore"})
    assert after(edit, imported, typed("g1", "cat"))[0].decode() == TABLE.replace("dog", "cat")
    assert "ignored columns" in "".join(after(edit, imported, (1, "merge_igts", {}))[1])


def test_tabs_that_are_written_as_in_older_cldf_outlast_an_edit(edit):
    text = "ID,Analyzed_Word,Gloss\n1,mika\\ttolu-mi,dog\\trun-PST\n"
    output, _ = after(edit, Imported(text, name="a.csv"), typed("g1", "cat"))
    assert output.decode() == text.replace("dog", "cat")


def test_elans_columns_of_time_are_the_sentences_times(edit):
    table = (
        "Begin Time - hh:mm:ss.ms\tBegin Time - ss.msec\tEnd Time - ss.msec\ttx\tft\n"
        "00:01:00.100\t60.1\t62.0\tMika tolumi.\tThe dog ran.\n"
        "00:01:03.000\t63.0\t64.250\tWeti sobeta.\tThe child sleeps.\n"
    )
    imported = Imported(table, name="a.tsv")
    times = [(s.attributes["start-time"], s.attributes["end-time"]) for s in imported.sentences]
    assert times == [("60100", "62000"), ("63000", "64250")]
    assert imported.export("tsv")[0].decode() == table
    written, _ = after(edit, imported, (0, "set_times", {"start": 60100, "end": 62500}), to="tsv")
    assert written.decode() == table.replace("62.0", "62.5")
