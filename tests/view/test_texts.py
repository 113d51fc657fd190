"""A sentence knows its place in its text, whatever the text was imported from."""

import msgspec
import pytest

from tests.igts import glossed
from xigtedit.formats.convert import as_chunks, read, write
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import reader_for, writer_for
from xigtedit.view.files import file_view
from xigtedit.view.igt import igt_view


def sentence(id_, attributes=""):
    return glossed("mika sol", id_=id_).replace(f'id="{id_}"', f'id="{id_}" {attributes}', 1)


def places(editor):
    texts = (igt_view(editor.file, key).text for key in editor.file.document.order)
    return [text and (text.title, text.number, text.count, text.starts_paragraph) for text in texts]


def test_numbers_follow_edits_and_their_undoing(edit):
    editor = edit(
        sentence("i1", "text='A &amp; B' paragraph='1' speaker='Ali'"),
        sentence("i2", 'text="A &amp; B" paragraph="1"'),
        sentence("i3"),
        sentence("i4", 'text="A &amp; B" paragraph="2" speaker="Eda"'),
    )
    before = [("A & B", 1, 3, True), ("A & B", 2, 3, False), None, ("A & B", 3, 3, True)]
    assert places(editor) == before
    text = igt_view(editor.file, "i4").text
    assert (text.speaker, text.speakers) == ("Eda", ["Ali", "Eda"])
    editor.do("move_igt", after="i4")
    editor.do("set_attributes", igt="i2", attributes={"text": "C"})
    assert places(editor) == [("C", 1, 1, True), None, ("A & B", 1, 2, True), ("A & B", 2, 2, True)]
    editor.file.undo()
    editor.file.undo()
    assert places(editor) == before


def test_a_stray_byte_in_a_name_does_not_hide_the_other_sentences(edit):
    igts = b'<igt id="i1" text="a" speaker="\xeb"/><igt id="i2" text="a"/>'
    editor = edit(b"<xigt-corpus>%s</xigt-corpus>" % igts, oracle=False)
    sent = msgspec.json.decode(msgspec.json.encode(igt_view(editor.file, "i2")))
    assert sent["text"]["number"] == 2


def test_odin_examples_are_in_no_text(edit):
    editor = edit(sentence("i1", 'doc-id="397" line-range="3 5"'), sentence("i2"))
    assert not file_view("", editor.file).has_texts
    editor.do("set_attributes", igt="i2", attributes={"text": "Fox"})
    assert file_view("", editor.file).has_texts
    assert places(editor) == [None, ("Fox", 1, 1, True)]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.txt", "\\_sh v3.0 400 Text\n\\id Fox\n\\ref 1\n\\tx sa\n\\ft Yes\n"),
        ("a.csv", "ID,Primary_Text,Translated_Text,Text_ID\n1,sa,Yes,Fox\n"),
        (
            "a.flextext",
            '<document><interlinear-text><item type="title">Fox</item><paragraphs><paragraph>'
            '<phrases><phrase><item type="txt">sa</item></phrase></phrases></paragraph>'
            "</paragraphs></interlinear-text></document>",
        ),
    ],
)
def test_an_import_gives_a_text(edit, name, data):
    reading = Reading(data.encode(), name)
    output = write(writer_for("xigt", "a.xml"), read(reader_for(reading), reading))
    assert places(edit(b"".join(as_chunks(output)))) == [("Fox", 1, 1, True)]
