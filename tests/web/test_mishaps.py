"""Whatever befalls the disk or the server, the user is told, and no acknowledged edit is lost."""

import resource

from bench.kills import kill_at_random
from tests.igts import enriched, glossed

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
