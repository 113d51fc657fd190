"""What the command line must do itself on Windows. Each case is set up so as to run anywhere."""

import json
import os
import sqlite3
import subprocess
from contextlib import closing
from pathlib import PureWindowsPath

import pytest

from tests.igts import glossed
from tests.serving import XIGTEDIT
from xigtedit.workspace.state.accounts import Accounts
from xigtedit.workspace.state.catalog import read_only

PASSWORD = "ŋʷaːɬ ਊਚਾ pässe"


@pytest.fixture
def xigtedit(tmp_path):
    """Without a shell, and with the code page that Windows gives a pipe."""
    (folder := tmp_path / "files").mkdir()
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    return lambda *arguments, given=b"": subprocess.run(
        [*XIGTEDIT, *arguments], input=given, capture_output=True, cwd=folder, env=environment
    )


def test_piped_output_is_utf_8(xigtedit, write):
    write(glossed("ŋʷaːɬé"))
    assert "ŋʷaːɬé" in xigtedit("search", "ŋʷaːɬé", "corpus.xml").stdout.decode()
    assert "ʔé.xml" in xigtedit("check", "ʔé.xml").stderr.decode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_piped_password_is_the_one_that_is_typed_in_the_browser(xigtedit, tmp_path, encoding):
    given = f"{PASSWORD}\r\nmore\r\n".encode(encoding)
    assert xigtedit("user", "add", "राम", "--state-dir", tmp_path, given=given).stderr == b""
    assert Accounts(tmp_path).verify("राम", PASSWORD)


def test_a_password_in_the_code_page_is_read_with_a_remark(xigtedit, tmp_path):
    done = xigtedit("user", "add", "a", "--state-dir", tmp_path, given="pässwörd".encode("cp1252"))
    assert b"read as cp1252" in done.stderr
    assert Accounts(tmp_path).verify("a", "pässwörd")
    done = xigtedit("user", "password", "a", "--state-dir", tmp_path, given=b"password\x81")
    assert (done.returncode, b"neither UTF-8" in done.stderr) == (2, True)


def test_patterns_are_expanded_in_paths_and_not_in_a_query(xigtedit, write):
    for name in "a.xml", "b [1].xml", "more/c.xml":
        write(glossed("aaa"), name=name)

    def searched(pattern):
        hits = json.loads(xigtedit("search", "a*", pattern, "--mode", "pattern", "--json").stdout)
        return sorted({hit["file"].replace(os.sep, "/") for hit in hits})

    assert searched("*.xml") == ["a.xml", "b [1].xml"]
    assert searched("? [1].*") == ["b [1].xml"]
    assert searched("**/c.xml") == ["more/c.xml"]
    assert xigtedit("check", "*.xml").returncode == 0
    assert xigtedit("convert", "a.*", "out.txt").returncode == 0
    assert b"*.xml stands for 2 files" in xigtedit("enrich", "*.xml", "out.xml").stderr
    done = xigtedit("check", "*.xigt")
    assert (done.returncode, b"*.xigt" in done.stderr) == (2, True)


@pytest.mark.skipif(os.name == "nt", reason="it needs such a path to be an ordinary name")
def test_a_catalog_is_read_on_a_network_share(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = PureWindowsPath(r"\\server\share\ü 100% #1.sqlite")
    with closing(sqlite3.connect(path)) as db:
        db.execute("CREATE TABLE igts AS SELECT 'i1'")
    with closing(read_only(path)) as db:
        assert db.execute("SELECT * FROM igts").fetchall() == [("i1",)]
        with pytest.raises(sqlite3.OperationalError, match="readonly"):
            db.execute("DELETE FROM igts")
