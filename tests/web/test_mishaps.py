"""Whatever befalls the disk or the server, the user is told, and no acknowledged edit is lost."""

import json
import resource
from contextlib import closing
from http.client import HTTPConnection

from bench.kills import kill_at_random, kill_beside_another_program
from tests.igts import enriched, glossed
from tests.serving import until
from xigtedit.workspace.disk.folders import Folders

FILE = "corpus.xml"


def test_kills_at_random_moments_lose_nothing(tmp_path):
    assert kill_at_random(tmp_path, rounds=5).acknowledged > 0


def test_a_full_disk_refuses_the_edit_and_the_save_and_spoils_neither(serve, write):
    path = write(enriched(), *(glossed("sa", id_=f"i{n}") for n in range(2, 400)))
    original, server = path.read_bytes(), serve(path)
    server.command(item="g1", text="hound")
    # A limit on the size of files makes writes fail as a full disk does.
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (20_000, resource.RLIM_INFINITY))
    assert "cannot be written" in server.command(item="g1", text="cur")[1]["message"]
    assert "cannot be written" in server.call("save", {}, file=FILE)[1]["message"]
    assert (path.read_bytes(), list(path.parent.iterdir())) == (original, [path])
    assert server.value("g1") == "hound"
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
    assert server.call("save", {}, file=FILE)[0] == 200
    assert b">hound<" in path.read_bytes()


def test_a_read_only_file_is_not_replaced(serve, write):
    path = write(enriched())
    path.chmod(0o444)
    server = serve(path)
    server.command(item="g1", text="hound")
    assert "read-only" in server.call("save", {}, file=FILE)[1]["message"]
    assert b"hound" in server.request(f"/api/download?file={FILE}")[1]
    path.chmod(0o644)
    assert server.call("save", {}, file=FILE)[0] == 200


def test_edits_outlast_a_file_that_is_deleted_and_then_replaced(serve, write):
    path = write(enriched())
    server = serve(path)
    server.command(item="g1", text="hound")
    path.unlink()
    assert "edits are kept" in server.call("save", {}, file=FILE)[1]["message"]
    write(enriched(), glossed("sa", id_="i2"))
    server.call("save", {}, file=FILE)
    assert (b">hound<" in path.read_bytes(), b'"i2"' in path.read_bytes()) == (True, True)


def test_kills_beside_another_program_lose_nothing(tmp_path):
    assert kill_beside_another_program(tmp_path, rounds=4)["edits"] > 0


def test_a_save_that_worked_is_not_reported_as_failed_when_the_journal_is_full(serve, write):
    server = serve(path := write(enriched()))
    server.command(item="g1", text="hound")
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (20_000, resource.RLIM_INFINITY))
    status, answer = server.call("save", {}, file=FILE)
    assert (status, answer["news"]["file"]["unsaved"]) == (200, 0)
    assert b">hound<" in path.read_bytes()
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
    server.command(item="g1", text="cur")
    server.kill()
    server.start()
    assert (server.value("g1"), server.call("save", {}, file=FILE)[0]) == ("cur", 200)


def test_the_edits_of_a_deleted_file_are_listed_at_start_and_can_be_saved(serve, write):
    server = serve(path := write(enriched(), glossed("sa", id_="i2")))
    server.command(item="g1", text="hound")
    edited = server.request(f"/api/download?file={FILE}")[1]
    path.unlink()
    server.kill()
    server.start()
    [file] = server.call("files")[1]["open"]
    assert (file["unsaved"], file["trouble"]) == (1, f"{FILE} has been deleted, moved or renamed")
    assert server.request(f"/api/download?file={FILE}")[1] == edited
    wanted = json.dumps({"format": "text", "igts": {FILE: None}}).encode()
    assert b"hound" in server.request("/api/export", wanted)[1]
    name = server.call("save-as", file=FILE)[1]["name"]
    assert server.call("save-as", {}, file=FILE, name=name)[1]["trouble"] is None
    assert path.read_bytes() == edited


def test_the_terminal_names_a_missing_file_that_is_not_served(serve, write, capfd):
    server = serve(path := write(enriched()))
    server.command(item="g1", text="hound")
    server.kill()
    path.unlink()
    [file] = serve(write(glossed("sa"), name="other.xml")).call("files")[1]["open"]
    assert (file["name"], f'by: xigtedit "{path}"' in capfd.readouterr().err) == ("other.xml", True)


def test_the_edits_of_a_moved_folder_go_into_the_moved_file(serve, write, tmp_path):
    path, other = write(enriched()), write(glossed("sa"), name="other.xml")
    server = serve(path.parent)
    server.command(item="g1", text="hound")
    server.kill()
    moved = path.parent.rename(tmp_path / "moved")
    (moved / FILE).rename(moved / "renamed.xml")
    server = serve(moved)
    assert server.call("save-as", file=FILE)[1] == {"name": "renamed.xml", "is_renamed": True}
    assert "already" in server.call("save-as", {}, file=FILE, name=other.name)[1]["message"]
    assert server.call("save-as", {}, file=FILE, name="renamed.xml")[1]["undo"]
    assert b">hound<" in (moved / "renamed.xml").read_bytes()
    server.kill()
    server.start()
    files = server.call("files")[1]
    assert {*files["closed"], *(f["name"] for f in files["open"])} == {"other.xml", "renamed.xml"}
    server.call("undo", {}, file="renamed.xml")
    assert server.value("g1", "renamed.xml") == "dog"


def test_a_download_outlasts_a_save(serve, write):
    padding = f'<igt id="x" note="{"x" * 1_000_000}"/>'
    server = serve(write(enriched(), *[padding] * 30))
    server.command(item="g1", text="hound")
    edited = server.request(f"/api/download?file={FILE}")[1]
    with closing(HTTPConnection("127.0.0.1", server.port)) as slow:
        slow.request("GET", f"/api/download?file={FILE}", headers=bearer(server))
        start = (answer := slow.getresponse()).read(1000)
        server.command(item="g1", text="cur")
        assert server.call("save", {}, file=FILE)[0] == 200
        assert start + answer.read() == edited


def test_what_a_killed_upload_leaves_is_removed_and_a_running_one_is_not(serve, write, tmp_path):
    folder = (path := write(enriched())).parent
    server = serve(folder)
    with closing(HTTPConnection("127.0.0.1", server.port)) as upload:
        headers = {**bearer(server), "Content-Length": "9000000"}
        upload.request("POST", "/api/upload?file=new.xml", b"<xigt-corpus>" * 100_000, headers)
        until(lambda: len(list(folder.iterdir())) == 2)
        Folders([folder], tmp_path)
        assert len(list(folder.iterdir())) == 2
        server.kill()
    (folder / "..old.incoming.0123abcd.tmp").touch()
    server.start()
    assert list(folder.iterdir()) == [path]


def bearer(server):
    return {"Authorization": f"Bearer {server.token}"}
