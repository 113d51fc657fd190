"""What earlier releases stored still opens whole. A folder of `released` is never changed."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.editor import Editor
from tests.serving import PASSWORD
from xigtedit.model.ratings import Rating, rating_of
from xigtedit.model.suggestions import is_suggested
from xigtedit.workspace.joint_steps import replay_jointly
from xigtedit.workspace.lexicons.open_lexicon import OpenLexicon
from xigtedit.workspace.open_file import OpenFile, Origin
from xigtedit.workspace.state.accounts import Accounts
from xigtedit.workspace.state.database import MIGRATIONS
from xigtedit.workspace.state.layout import journal_path
from xigtedit.workspace.workspace import Workspace

RELEASED = Path(__file__).parent / "released"
RELEASES = pytest.mark.parametrize(
    "release", sorted(p.parent for p in RELEASED.glob("*/corpus.xml")), ids=lambda path: path.name
)


def restore(dump, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    with closing(sqlite3.connect(path)) as db:
        db.executescript(dump.read_text())


@RELEASES
def test_a_saved_file_keeps_its_flags_ratings_and_marks(release, edit):
    editor = edit((release / "corpus.xml").read_bytes())
    assert editor.flagged >= {"g1"}
    assert rating_of(editor.network.igt) == Rating("unsure", "Wrong structure", "ask", "a1")
    editor.key = "i2"
    assert all(map(is_suggested, editor.network.tiers["g"].items))
    assert editor.written("m", "xigtedit-separator") == [None, "="]


@RELEASES
def test_a_journal_has_its_unsaved_edits_and_its_whole_history(release, tmp_path):
    path = Path(shutil.copy(release / "corpus.xml", tmp_path))
    restore(release / "journal.sql", journal_path(tmp_path, path))
    editor = Editor(path, tmp_path)
    assert (editor["g"][1], editor.file.document.order) == ("walk", ["i1", "i3", "i2"])
    while editor.file.journal.to_undo("a1"):
        editor.file.undo(Origin("a1"))
    assert editor.content == (release / "original.xml").read_bytes()
    editor.file.close()


@RELEASES
def test_accounts_keep_their_passwords_roles_and_assignments(release, tmp_path):
    restore(release / "accounts.sql", tmp_path / "accounts.sqlite")
    accounts = Accounts(tmp_path)
    assert accounts.people() == [("a1", "annotator"), ("admin", "administrator")]
    assert accounts.verify("a1", PASSWORD)
    assert [work[1:] for work in accounts.assignments()] == [("a1", "corpus.xml", "i2", None)]


@RELEASES
def test_a_journal_whose_file_is_gone_still_has_its_edits(release, tmp_path):
    (path := tmp_path.resolve() / "texts" / "corpus.xml").parent.mkdir()
    restore(release / "journal.sql", journal := journal_path(tmp_path, path))
    with closing(sqlite3.connect(journal)) as db, db:
        db.execute("UPDATE file SET path = ?", [bytes(path)])
    workspace = Workspace([path.parent], tmp_path)
    file = workspace.open_files["corpus.xml"]
    assert "Only the IGTs that you have edited" in file.trouble
    assert b">walk<" in b"".join(file.document.content())
    shutil.copy(release / "corpus.xml", path)
    file.save()
    assert (b">walk<" in path.read_bytes(), file.document.order) == (True, ["i1", "i3", "i2"])
    workspace.close_all()


def test_a_state_folder_with_versions_has_all_of_a_file_that_is_gone(tmp_path):
    release, path = RELEASED / "0.2", tmp_path.resolve() / "corpus.xml"
    restore(release / "journal.sql", journal := journal_path(tmp_path, path))
    summary = (release / "journal.summary").read_bytes().replace(b"/texts/corpus.xml", bytes(path))
    journal.with_suffix(".summary").write_bytes(summary)
    shutil.copytree(release / "versions", tmp_path / "versions" / journal.stem)
    editor = Editor(path, tmp_path, oracle=False)
    [alert] = editor.file.journal.alerts()
    editor.file.answer_alert(alert.id, bring_back=True)
    assert (editor.flagged, len(list(editor.file.versions))) == ({"p1"}, 3)
    assert [editor["p"] for _ in editor.each_igt()] == [["mika tolu"], ["ton"], ["sa"], ["nemi ka"]]
    editor.file.close()


def test_steps_across_a_text_and_its_lexicon_are_undone_in_both(tmp_path):
    release, folder = RELEASED / "0.2" / "lexicon", tmp_path.resolve()
    for name in ("corpus.xml", "a.lift"):
        path = Path(shutil.copy(release / name, folder))
        restore(release / f"{name}.sql", journal_path(folder, path))
    file, lexicon = OpenFile(folder / "corpus.xml", folder), OpenLexicon("a.lift", path, folder)
    for gloss in (b">hound<", b">run<"):
        assert all(gloss in b"".join(own.document.content()) for own in (file, lexicon))
        replay_jointly(file, file.next_step("undone"), "undone", [lexicon], Origin())
    for own in (file, lexicon):
        assert b"".join(own.document.content()) == (release / own.path.name).read_bytes()
        own.close()


def test_the_present_schema_of_journals_has_a_fixture():
    dumps = (path.read_text() for path in RELEASED.rglob("*.sql"))
    assert any(f"user_version = {len(MIGRATIONS)};" in dump for dump in dumps)
