"""A text that is made here reaches other programs as a text, under its present title."""

import pytest

from xigtedit.formats.convert import as_chunks, read, write
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import reader_for, writer_for
from xigtedit.formats.xigt.blank import blank_file
from xigtedit.view.texts import text_views


def converted(data, name, to):
    reading = Reading(data, name)
    writing = read(reader_for(reading), reading)
    return b"".join(as_chunks(write(writer_for(to), writing))), writing.report()


@pytest.mark.parametrize("to", ["flextext", "eaf", "toolbox", "igt-xml"])
def test_texts_come_back_with_their_titles(edit, to):
    editor = edit(blank_file())
    editor.do("new_text", text="Mika sol. Tolu.", name="Draft")
    editor.key = editor.file.document.order[0]
    editor.do("set_text_details", name="Tilki", subtitle="The fox", genre="tale")
    editor.do("new_text", text="Sa.", name="Kurt")
    exported, losses = converted(editor.content, "a.xml", to)
    back = edit(converted(exported, "a", "xigt")[0])
    assert [(t.details.title, t.count) for t in text_views(back.file)] == [
        ("Tilki", 2),
        ("Kurt", 1),
    ]
    if to != "igt-xml":
        assert b"The fox" in exported
        assert b"tale" in exported
        assert losses == []
    if to == "flextext":
        assert b'<item type="title" lang="qaa">Tilki</item>' in exported
