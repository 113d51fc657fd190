"""Several files come in as the texts of one, and each goes back as it would have alone."""

import re

import pytest

from tests.formats.kit import Imported
from tests.formats.test_cldf import EXAMPLES, metadata
from tests.formats.test_eaf_shapes import FREE, eaf, said
from tests.formats.test_flex import SAMPLE
from xigtedit import Corpus
from xigtedit.errors import Refusal
from xigtedit.formats.convert import as_chunks, write
from xigtedit.formats.progress import reporting_to
from xigtedit.formats.registry import formats, writer_for
from xigtedit.formats.returning import BACK
from xigtedit.model.igt import metas
from xigtedit.model.languages import language
from xigtedit.model.texts import text_id
from xigtedit.workspace.exchange import Import
from xigtedit.workspace.folder_import import Folder, import_folder

TOOLBOX = "\\id Dog\n\\ref 1\n\\tx tolumi\n\\mb tolu -mi\n\\ge run -PST\n\\ft It ran.\n"
ELAN = eaf(said(), FREE)
FLEX = re.sub(r'lang="q[^"]*"', 'lang="tur"', SAMPLE)
FILES = {
    "a/story.eaf": ELAN,
    "b/story.eaf": ELAN.replace("a b.wav", "c.wav"),
    "t10.txt": TOOLBOX.replace("run", "walk").replace("\n", "\r\n"),
    "t2.txt": TOOLBOX,
    "x.flextext": FLEX,
    "y.flextext": FLEX + "\n",
    "z.csv": "Text,Gloss,Translation\nmika,dog,A dog.\n",
}


def imported(files, **choices):
    data = {path: text.encode() for path, text in files.items()}
    return import_folder(Folder("texts", list(data), data.get), Import(**choices))


def xml_of(files):
    return b"".join(as_chunks(write(writer_for("xigt"), imported(files).writing)))


def back(xml):
    return write(BACK, Imported(xml).writing)


def test_texts_are_in_order_and_each_has_a_name_of_its_own():
    igts = imported(FILES).writing.igts
    texts = list(dict.fromkeys(map(text_id, igts)))
    assert (texts[:4], texts[-1], len(texts)) == (
        ["story", "story (2)", "Dog", "Dog (t10)"],
        "z",
        7,
    )
    assert len({igt.id for igt in igts}) == len(igts)


def test_each_file_returns_as_it_does_alone():
    alone = {path: b"".join(as_chunks(back(xml_of({path: own})))) for path, own in FILES.items()}
    assert back(xml_of(FILES)) == alone


def test_files_that_were_joined_twice_return_too():
    inner = {path: FILES[path] for path in ("a/story.eaf", "t2.txt")}
    outer = {"old.xml": xml_of(inner).decode(), "b/story.eaf": FILES["b/story.eaf"]}
    files, usual = back(xml_of(outer)), back(xml_of(FILES))
    assert files == {path: usual[path] for path in [*inner, "b/story.eaf"]}


def test_an_edit_reaches_only_its_own_file():
    xml = xml_of(FILES)
    before, after = back(xml), back(xml.replace(b">walk<", b">hop<"))
    assert [path for path in before if before[path] != after[path]] == ["t10.txt"]


def test_a_text_of_no_file_makes_one_more():
    xml = xml_of({"a.txt": TOOLBOX, "b.txt": TOOLBOX.replace("Dog", "Fox")})
    new = '<igt id="n" text="New"><tier id="p" type="phrases"><item id="p1">sa</item></tier></igt>'
    files = back(xml.replace(b"</xigt-corpus>", f"{new}</xigt-corpus>".encode()))
    assert [name for name, data in files.items() if b"\\tx sa" in data] == ["corpus.tbt"]


def test_no_path_in_the_metadata_leads_out_of_the_folder():
    files = back(xml_of(FILES).replace(b'file="t2.txt"', b'file="/../..\\t2.txt"'))
    assert sorted(files) == sorted(FILES)


def test_a_language_is_the_corpus_s_only_if_all_files_state_it():
    same = imported({path: FILES[path] for path in ("x.flextext", "y.flextext")}).writing
    mixed = imported({path: FILES[path] for path in ("x.flextext", "z.csv")}).writing
    assert (spoken := language(same.metadata))
    found = [language(own.metadata) for own in (mixed, mixed.igts[0], mixed.igts[-1])]
    assert found == [None, spoken, None]


def test_a_recording_stays_with_its_text():
    entries = metas(imported(FILES).writing.metadata)
    found = {e.attributes["text"]: e.attributes["url"] for e in entries if e.type == "media"}
    assert (found["story"], found["story (2)"]) == ("file:///a b.wav", "file:///c.wav")


def test_what_is_not_read_is_named_and_stops_nothing():
    beside = ["a.wav", "a.pfsx", "Text.typ", "a.eaf.001", "b.BAK", "README.md"]
    files = {"a.eaf": ELAN, "b.txt": TOOLBOX, "c.eaf": ELAN[:300], "d.txt": TOOLBOX}
    notes = imported(files | dict.fromkeys(beside, "sa ka")).files
    outcomes = {"a.eaf": "read", "b.txt": "read", "c.eaf": "failed", "d.txt": "passed"}
    assert {n.path: n.outcome for n in notes} == outcomes | dict.fromkeys(beside, "passed")
    assert "not well-formed" in notes[2].detail
    with pytest.raises(Refusal, match=r"none of the files can be read\. c\.eaf: line"):
        imported({"c.eaf": ELAN[:300], "e.eaf": ""})


def test_a_data_set_is_read_as_one():
    own = {"set/a-metadata.json": metadata(), "set/data/ex.csv": EXAMPLES}
    found = imported({**own, "b.txt": TOOLBOX})
    assert [n.path for n in found.files if n.outcome == "read"] == ["b.txt", "set/a-metadata.json"]
    assert own.keys() < write(BACK, found.writing).keys()


def test_a_role_needs_to_fit_only_one_file():
    assert ("\\ge", "note") in [g[:2] for g in imported(FILES, roles={"ge": "note"}).guesses]
    with pytest.raises(Refusal, match="a role is given for “zz”"):
        imported(FILES, roles={"zz": "note"})


def test_a_name_that_is_guessed_in_two_ways_is_doubted():
    other = "\\ref 1\n\\tx mika tolumi\n\\ge The dog ran to the river.\n"
    assert "\\ge" in [d.name for d in imported({"a.txt": TOOLBOX, "b.txt": other}).doubts]


def test_progress_runs_through_all_the_files():
    heard = []
    with reporting_to(heard.append, 0):
        count = len(imported(FILES).writing.igts)
    assert [progress.igts for progress in heard] == list(range(1, count + 1))
    assert (shares := [progress.share for progress in heard]) == sorted(shares)


def test_the_records_are_in_no_export_but_xigt():
    xml = xml_of(FILES)
    for name in [n for n, own in formats().items() if own.write and n not in ("svg", "brackets")]:
        output = write(writer_for(name), Imported(xml).writing)
        data = b"".join(output.values() if isinstance(output, dict) else as_chunks(output))
        assert (b"xigtedit-source" in data) == name.startswith("xigt"), name


@pytest.mark.parametrize("blocks", [[], [{"tag": "metadata", "key": "0"}], [{"tag": "metadata"}]])
def test_the_way_back_outlasts_all_other_metadata(write, blocks):
    files = {"a.txt": TOOLBOX.replace("\\ft", "\\nt\n\\ft"), "b.txt": TOOLBOX.replace("Dog", "Fox")}
    corpus = Corpus(path := write(xml_of(files)))
    for igt in (None, "i1", "i2"):
        corpus.apply({"op": "set_metadata", "igt": igt, "metadata": blocks})
    corpus.save()
    assert back(path.read_bytes()) == {name: text.encode() for name, text in files.items()}
