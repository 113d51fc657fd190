"""CLDF data sets."""

import csv
import json
import re
from pathlib import Path

import pytest
from pycldf import Dataset

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.archive import unpacking_at_most
from xigtedit.formats.cldf import files
from xigtedit.formats.sentence import TRANSLATION

EXAMPLES = """Key,Lect,Said,Parts,Meanings,English,In,Village
e1,l1,Miká tolli.,miká|ton-li,the dog;run-PST,The dog ran.,l2,Upper
e2,l1,sa nemi,sa|ne-mi,;sleep-PST,It slept.,l2,
"""
LANGUAGES = "ID,Name,ISO639P3code\nl1,Tolu,qaa\nl2,English,\n"
PAIRS = [("miká", "the dog"), ("ton", "run"), ("li", "PST")]


def metadata(url="data/ex.csv", **changes):
    terms = "id languageReference primaryText analyzedWord gloss translatedText"
    pairs = zip(EXAMPLES.split(","), [*terms.split(), "metaLanguageReference"], strict=False)
    columns = [{"name": name, "propertyUrl": files.TERMS + term} for name, term in pairs]
    columns[3]["separator"], columns[4]["separator"] = "|", ";"
    examples = {"url": url, "dc:conformsTo": f"{files.TERMS}ExampleTable"}
    tables = [
        {**examples, "tableSchema": {"columns": columns}, **changes},
        {"url": "languages.csv"},
    ]
    return json.dumps({"dc:conformsTo": f"{files.TERMS}Generic", "tables": tables})


def tables(examples=None):
    return {"data/ex.csv": examples or EXAMPLES.encode(), "languages.csv": LANGUAGES.encode()}


def packed(members):
    return b"".join(convert.as_chunks(members))


def validated(output, folder):
    for name, data in output.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)
    assert Dataset.from_metadata(folder / next(iter(output))).validate()
    return Imported(packed(output))


def test_columns_are_known_by_their_properties_and_cut_at_their_own_separators():
    imported = Imported(metadata(), beside=tables().get)
    sentence = imported.sentences[0]
    assert (imported.pairs(), imported.remarks) == (PAIRS, [])
    assert imported.pairs(1) == [("sa", ""), ("ne", "sleep"), ("mi", "PST")]
    assert (sentence.label, sentence.language) == ("e1", ("Tolu", "qaa"))
    assert sentence.fields == {TRANSLATION._replace(lang="eng"): "The dog ran."}
    assert [(m.type, m.text) for m in sentence.metadata] == [("Village", "Upper")]


def test_the_way_a_table_was_saved_makes_no_difference():
    clean = Imported(metadata(), beside=tables().get).igts
    edited = [
        EXAMPLES.replace(",", "\t"),
        f"Examples\n\n{EXAMPLES}",
        EXAMPLES.replace("Said", "SAID"),
    ]
    for data in [*saved_forms(EXAMPLES), EXAMPLES.encode("cp1252"), *map(str.encode, edited)]:
        assert Imported(metadata().encode("utf-16"), beside=tables(data).get).igts == clean


def test_an_archive_is_read_wherever_its_data_set_lies():
    members = {"Generic-metadata.json": metadata().encode(), **tables()}
    members["data/ex.csv.zip"] = packed({"ex.csv": members.pop("data/ex.csv")})
    archive = packed({"metadata.json": b"{}", **{f"a/cldf/{n}": d for n, d in members.items()}})
    assert Imported(archive).pairs() == PAIRS


def test_an_archive_that_unpacks_too_far_is_refused():
    with unpacking_at_most(10_000), pytest.raises(Refusal, match="more than the limit"):
        Imported(packed({"a-metadata.json": metadata().encode(), **tables(b"\n" * 20_000)}))


def test_a_missing_table_is_named():
    imported = Imported(metadata(), beside={"data/ex.csv": EXAMPLES.encode()}.get)
    assert imported.pairs() == PAIRS
    assert imported.remarks == [
        "languages.csv: The table is missing, so languages go by their IDs."
    ]
    with pytest.raises(Refusal, match=r"data/ex\.csv, is not in the folder"):
        Imported(metadata())


def test_a_missing_column_and_broken_metadata_are_named():
    renamed = tables(EXAMPLES.replace("Meanings", "Sense").encode())
    assert "“Meanings”, which is not there" in Imported(metadata(), beside=renamed.get).remarks[0]
    with pytest.raises(Refusal, match="line 1: this is not valid JSON"):
        Imported("// exported\n" + metadata())


def test_nothing_outside_the_data_set_is_asked_for(tmp_path):
    (outside := tmp_path / "ex.csv").write_text(EXAMPLES, encoding="utf-8")
    asked = []
    for url in str(outside), outside.as_uri(), "a/../../ex.csv":
        with pytest.raises(Refusal, match="is not in the folder"):
            Imported(metadata(url), beside=asked.append)
    assert asked == []


def test_a_round_trip_keeps_languages_and_metadata(tmp_path):
    first = Imported(metadata(), beside=tables().get)
    output, losses = first.export("cldf", as_source=False)
    assert validated(output, tmp_path).sentences == first.sentences
    assert losses == []


def test_what_has_no_place_is_reported():
    assert "Not written: dependencies (1 IGT)." in exported("cldf", enriched())[1]


@pytest.mark.parametrize("path", sorted(Path("xigtedit/samples").glob("*.xml")), ids=str)
def test_what_is_written_is_valid(path, tmp_path):
    first = Imported(path.read_bytes())
    back = validated(first.export("cldf")[0], tmp_path)
    assert [s.text for s in back.sentences] == [s.text for s in first.sentences]


@pytest.mark.parametrize(("name", "count"), [("lgr", 35), ("jacquesestimative", 32)])
def test_real_data_sets(corpora, name, count):
    folder = corpora / "cldf" / name
    beside = {path.name: path.read_bytes() for path in folder.iterdir()}
    imported = Imported(next(folder.glob("*.json")).read_bytes(), beside=beside.get)
    rows, languages = (
        list(csv.DictReader(beside[table].decode().splitlines()))
        for table in ("examples.csv", "languages.csv")
    )
    names = {row["ID"]: row["Name"] for row in languages}
    assert len(imported.igts) == count
    assert [s.language.name for s in imported.sentences] == [names[r["Language_ID"]] for r in rows]
    for at, row in enumerate(rows):
        forms, glosses = (re.findall("[^-=~\t ]+", row[c]) for c in ("Analyzed_Word", "Gloss"))
        if len(forms) == len(glosses) and "<" not in row["Gloss"]:
            expected = [(f.rstrip(".?"), g) for f, g in zip(forms, glosses, strict=True)]
            assert [(f.rstrip(".?"), g) for f, g in imported.pairs(at)] == expected


def test_mangled_input(monkeypatch):
    fuzz(packed({"a-metadata.json": metadata().encode(), **tables()}), "cldf")
    with_tables = lambda data, name: Imported(data, name, beside=tables().get)  # noqa: E731
    monkeypatch.setattr("tests.formats.kit.Imported", with_tables)
    fuzz(metadata(), "cldf")
    as_table = lambda data, _: Imported(metadata(), beside=tables(data).get)  # noqa: E731
    monkeypatch.setattr("tests.formats.kit.Imported", as_table)
    fuzz(EXAMPLES, "cldf")
