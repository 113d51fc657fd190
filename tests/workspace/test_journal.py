"""Unsaved edits outlive the process, and meet what other programs do to the file."""

import sqlite3

import pytest

from tests.igts import glossed
from xigtedit.errors import Refusal
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.state.layout import journal_path


@pytest.fixture
def editor(edit):
    editor = edit(glossed("mika", "dog"), glossed("tolu", "run", id_="i2"))
    editor.do("set_text", item="g1", text="hound")
    return editor


def glosses(editor):
    return [gloss for tiers in editor.all_values().values() for gloss in tiers["g"]]


def reopen(editor, tmp_path):
    editor.file.close()
    editor.file = OpenFile(editor.path, tmp_path / "state")


def change_outside(editor, old, new):
    editor.path.write_bytes(editor.path.read_bytes().replace(old, new))


def test_edits_and_their_undo_are_there_after_reopening(editor, tmp_path):
    editor.do("duplicate_igt", igt="i2")
    editor.do("move_igt", after="i2")
    reopen(editor, tmp_path)
    assert glosses(editor) == ["run", "hound", "run"]
    for _ in range(3):
        editor.file.undo()
    assert (editor.content, editor.file.document.pending) == (editor.path.read_bytes(), {})


def test_undo_reaches_back_past_a_save(editor, tmp_path):
    editor.file.save()
    reopen(editor, tmp_path)
    editor.file.undo()
    assert (glosses(editor), editor.file.journal.unsaved_steps()) == (["dog", "run"], 1)


def test_undo_reaches_an_igt_whose_twin_was_deleted_and_saved(edit, tmp_path):
    editor = edit(glossed("mika", "dog"), glossed("tolu", "run"), oracle=False)
    editor.do("delete_igt")
    editor.file.save()
    editor.key = editor.file.document.order[0]
    editor.do("set_text", item="g1", text="ran")
    reopen(editor, tmp_path)
    assert (glosses(editor), editor.file.document.clashes) == (["ran"], set())
    editor.file.undo()
    editor.file.undo()
    assert editor.file.document.order == ["i1", "i1~2"]


def test_reverting_can_be_undone(editor):
    editor.do("delete_igt", igt="i2")
    editor.do("duplicate_igt")
    edited = editor.content
    editor.file.revert()
    assert (editor.content, editor.file.document.pending) == (editor.path.read_bytes(), {})
    editor.file.undo()
    assert editor.content == edited


def test_another_programs_change_to_another_igt_is_taken_in(editor):
    change_outside(editor, b">run<", b">ran<")
    editor.file.save()
    assert glosses(editor) == ["hound", "ran"]
    assert editor.path.read_bytes() == editor.content


@pytest.mark.parametrize(
    ("keep", "kept", "other"), [("mine", "hound", "cur"), ("theirs", "cur", "hound")]
)
def test_a_clash_blocks_saving_until_the_user_chooses(editor, keep, kept, other):
    change_outside(editor, b">dog<", b">cur<")
    with pytest.raises(Refusal, match="also changed i1"):
        editor.file.save()
    assert b">cur<" in editor.path.read_bytes()
    editor.file.resolve("i1", keep)
    editor.file.save()
    assert glosses(editor)[0] == kept
    editor.file.undo()
    assert glosses(editor)[0] == other


def test_edits_wait_for_a_deleted_file_to_return(editor):
    data = editor.path.read_bytes()
    editor.path.unlink()
    with pytest.raises(Refusal, match="edits are kept"):
        editor.file.save()
    editor.path.write_bytes(data)
    editor.file.save()
    assert b">hound<" in editor.path.read_bytes()


def test_two_processes_never_share_a_journal(editor, tmp_path):
    with pytest.raises(Refusal, match="another XigtEdit"):
        OpenFile(editor.path, tmp_path / "state")


def test_a_newer_journal_is_left_alone(editor, tmp_path):
    editor.file.close()
    db = sqlite3.connect(journal_path(tmp_path / "state", editor.path))
    db.execute("PRAGMA user_version = 999")
    db.close()
    with pytest.raises(Refusal, match="newer XigtEdit"):
        OpenFile(editor.path, tmp_path / "state")


def test_edits_made_during_a_save_stay_unsaved_and_are_not_lost(edit):
    editor = edit(glossed("mika", "dog"), glossed("tolu", "run", id_="i2"))
    editor.do("set_text", item="g1", text="hound")

    def meanwhile(write):
        write()
        for key, text in ("i2", "walk"), ("i1", "dog"):
            command = decode({"igt": key, "op": "set_text", "item": "g1", "text": text})
            editor.file.commit("", work_out(editor.file.document, command).changes)

    editor.file.save(meanwhile)
    assert b"hound" in editor.path.read_bytes()
    assert editor.file.journal.unsaved_steps() == 2
    assert editor.file.journal.pending() == editor.file.document.pending
    assert [editor["g"] for _ in editor.each_igt()] == [["dog"], ["walk"]]
