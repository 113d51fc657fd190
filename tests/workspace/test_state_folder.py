"""What befalls the state folder costs no edit, or else the user is told."""

import os
import random
import shutil
import sqlite3
import time
from contextlib import closing

import pytest

from tests.igts import glossed
from xigtedit.errors import Refusal
from xigtedit.workspace.open_file import OpenFile, Origin
from xigtedit.workspace.state import journal, versions
from xigtedit.workspace.state.layout import database_files, journal_path
from xigtedit.workspace.workspace import Workspace


@pytest.fixture
def editor(edit):
    editor = edit(*(glossed("mika", "dog", id_=f"i{n}") for n in range(1, 4)))
    editor.do("set_text", item="g1", text="hound")
    return editor


def glosses(file):
    return [file.document.igt(key).tiers[3].items[0].text for key in file.document.order]


def after_a_kill(tmp_path):
    """A copy of the state folder as it stands, with nothing that closing would write."""
    return shutil.copytree(tmp_path / "state", tmp_path / "killed")


def opened(editor, state_dir):
    with closing(OpenFile(editor.path, state_dir)) as file:
        return glosses(file), " ".join(alert.message for alert in file.journal.alerts())


@pytest.mark.parametrize("mishap", ["folder", "log", "cut"])
def test_a_journal_that_is_removed_while_open_is_written_anew(editor, tmp_path, mishap):
    database, log, _ = database_files(editor.file.journal.path)
    if mishap == "cut":
        for path in (database, log, *(tmp_path / "state").glob("versions/*/*")):
            os.truncate(path, 100)
    else:
        shutil.rmtree(tmp_path / "state") if mishap == "folder" else log.unlink()
    editor.file.refresh()
    editor.do("set_text", igt="i2", item="g1", text="cur")
    editor.path.unlink()
    assert opened(editor, after_a_kill(tmp_path)) == (["hound", "cur", "dog"], "")


def test_a_journal_that_cannot_be_written_anew_refuses_the_edit(editor, tmp_path):
    shutil.rmtree(tmp_path / "state")
    (tmp_path / "state").write_text("a file where the folder was")
    assert "cannot be written" in editor.refuses("set_text", igt="i2", item="g1", text="cur")
    (tmp_path / "state").unlink()
    editor.file.refresh()
    assert opened(editor, after_a_kill(tmp_path)) == (["hound", "dog", "dog"], "")


@pytest.mark.parametrize("content", [b"", b"no database" * 1000])
def test_a_destroyed_journal_is_set_aside_and_the_file_opens(editor, tmp_path, content):
    editor.file.close()
    editor.file.journal.path.write_bytes(content)
    found, message = opened(editor, tmp_path / "state")
    [aside] = (tmp_path / "state" / "damaged").iterdir()
    assert (found, aside.read_bytes()) == (["dog"] * 3, content)
    assert f"moved to {aside}" in message
    assert "recovered: 0 of 1" in message


def test_the_edits_of_a_journal_that_lacks_its_end_are_recovered(editor, tmp_path):
    editor.file.close()
    os.truncate(path := editor.file.journal.path, path.stat().st_size - 5000)
    found, message = opened(editor, tmp_path / "state")
    assert (found[0], "recovered: 1 of 1" in message) == ("hound", True)


def test_half_of_a_merge_is_not_recovered(editor, tmp_path):
    editor.do("merge_igts")
    editor.file.close()
    with closing(sqlite3.connect(editor.file.journal.path)) as db, db:
        db.execute("UPDATE pending SET source = x'00' WHERE key = 'i1'")
    assert opened(editor, tmp_path / "state")[0] == ["dog"] * 3


def test_a_log_that_lacks_its_last_edit_is_reported(editor, tmp_path):
    size = (log := database_files(editor.file.journal.path)[1]).stat().st_size
    editor.do("set_text", igt="i2", item="g1", text="cur")
    state_dir = after_a_kill(tmp_path)
    os.truncate(state_dir / "journals" / log.name, size + 100)
    found, message = opened(editor, state_dir)
    assert (found, "unsaved edits may be missing" in message) == (["hound", "dog", "dog"], True)


def test_a_journal_is_found_under_another_spelling_of_the_path(edit, tmp_path):
    editor = edit(glossed("mika", "dog"))
    editor.file.close()
    editor.path = editor.path.rename(editor.path.with_name("café.xml"))
    editor.file = OpenFile(editor.path, tmp_path / "state")
    editor.do("set_text", item="g1", text="hound")
    namesake = shutil.copy(editor.path, editor.path.with_name("Café.xml"))
    assert journal_path(tmp_path / "state", namesake) != editor.file.journal.path
    # Two names of one file, as macOS has them.
    (other := editor.path.with_name("CAFE\u0301.xml")).hardlink_to(editor.path)
    with pytest.raises(Refusal, match="another XigtEdit"):
        OpenFile(other, tmp_path / "state")
    editor.file.close()
    editor.path = other
    assert opened(editor, tmp_path / "state")[0] == ["hound"]


def test_the_journal_stops_growing_and_keeps_the_latest_steps(editor, monkeypatch):
    monkeypatch.setattr(journal, "MOST_BYTES", 100_000)
    monkeypatch.setattr(journal, "_PRUNING_INTERVAL", 20)
    monkeypatch.setattr(journal, "_KEPT_REQUESTS", 20)
    change = editor.file.journal.changes(1)[0]
    for n in range(400):
        editor.file.commit("Edit", [change := change.inverse()], Origin(request=str(n)))
    assert [editor.file.journal.has_request(n) for n in ("0", "399")] == [False, True]
    undone = 0
    while editor.file.journal.to_undo():
        undone += bool(editor.file.undo())
    assert journal.FEWEST_STEPS <= undone < 200
    editor.file.close()
    assert editor.file.journal.path.stat().st_size < 250_000


def test_old_versions_are_thinned_out(editor, tmp_path, monkeypatch):
    def save(text):
        editor.do("set_text", item="g1", text=text)
        editor.file.save()

    save("long ago")
    for path in (tmp_path / "state").glob("versions/*/*-saved"):
        os.utime(path, (time.time() - 40 * 24 * 3600,) * 2)
    for n in range(15):
        save(str(n))
    kept = list(editor.file.versions)
    assert 12 <= len(kept) <= 13  # the latest, the one found, and the first save of each hour
    assert min(version.time for version in kept) > time.time() - 3600
    monkeypatch.setattr(versions, "_MOST_BYTES", 0)
    save("last")
    assert list(editor.file.versions)[1:] == kept[:1]


def test_what_belongs_to_a_file_long_gone_is_removed_unless_it_has_edits(edit, editor, tmp_path):
    (other := edit(glossed("sa", "Q"))).do("set_text", item="g1", text="q")
    other.file.save()
    for gone in (editor, other):
        gone.file.close()
        gone.path.unlink()
    for path in (tmp_path / "state").glob("*/*"):
        os.utime(path, (0, 0))
    workspace = Workspace([tmp_path / "files"], tmp_path / "state")
    assert glosses(workspace.open_files["corpus.xml"])[0] == "hound"
    assert {p.stem for p in (tmp_path / "state").glob("*/*")} == {editor.file.journal.path.stem}
    workspace.close_all()


def test_no_damaged_byte_of_a_journal_bars_the_file(editor, tmp_path):
    editor.file.close()
    sound, original, rng = editor.file.journal.path.read_bytes(), editor.content, random.Random(0)
    name = editor.file.journal.path.relative_to(tmp_path / "state")
    for at in rng.sample([at for at, byte in enumerate(sound) if byte and at >= 100], 60):
        state_dir = shutil.copytree(tmp_path / "state", tmp_path / str(at))
        (state_dir / name).write_bytes(sound[:at] + bytes([sound[at] ^ 0xA5]) + sound[at + 1 :])
        editor.path.write_bytes(original.replace(b"hound", b"dog").replace(b'"i3"', b'"i4"'))
        with closing(OpenFile(editor.path, state_dir)) as file:
            assert (file.trouble, "i4" in file.document) == (None, True)
            assert "hound" in glosses(file) or file.journal.alerts()


@pytest.mark.parametrize("is_deleted", [False, True])
def test_the_last_version_of_a_file_that_was_wiped_opens_after_a_restart(
    editor, tmp_path, is_deleted
):
    editor.file.save()
    editor.file.close()
    editor.path.unlink() if is_deleted else editor.path.write_bytes(bytes(2000))
    workspace = Workspace([editor.path], tmp_path / "state")
    [file] = workspace.open_files.values()
    file.save_as(target := editor.path.with_name("rescued.xml"))
    with closing(OpenFile(target, tmp_path / "state")) as rescued:
        assert (glosses(rescued)[0], len(list(rescued.versions))) == ("hound", 1 + is_deleted)
