"""The public demo keeps its visitors apart, and each of its limits has a message."""

from tests.igts import corpus, glossed
from tests.serving import until

FILE = "turkish.xml"


def test_visitors_reach_only_their_own_copies(serve, tmp_path):
    server = serve("demo", "--public")
    one, other = server.visitor(), server.visitor()
    one.command(file=FILE, item="g1", text="kid")
    one.call("upload", corpus(glossed("mika")).encode(), file="mine.xml")
    assert (one.value("g1", FILE), other.value("g1", FILE)) == ("kid", "child")
    folders = [
        f"../../{path.name}/demo/mine.xml" for path in (tmp_path / "state/visitors").iterdir()
    ]
    for name in "mine.xml", *folders:
        assert other.call("download", file=name)[0] == 422
    assert str(tmp_path) not in one.call("upload", b"%PDF", file="a.xml")[1]["message"]


def test_size_files_rate_and_visitors_are_bounded(serve):
    server = serve("demo", "--public", "--visitors", "1")
    visitor = server.visitor()
    status, message, _ = server.request("/", headers={})
    assert (status, b"limit of 1 visitors" in message) == (503, True)
    large = {"Authorization": f"Bearer {visitor.token}", "Content-Length": str(2 << 20)}
    assert b"limit of 1 MB" in visitor.request("/api/upload?file=a.xml", b"x", large)[1]
    answers = [visitor.call("new", {}, file="a") for _ in range(7)]
    assert "12 files at most" in answers[-1][1]["message"]
    assert "/api/job" in visitor.command(file=FILE, op="enrich")[1]["message"]
    until(lambda: any(visitor.call("me")[0] == 429 for _ in range(100)))


def test_a_visitor_runs_one_job_at_a_time(serve):
    visitor = serve("demo", "--public").visitor()
    job = {"command": {"op": "replace", "query": {"text": "a+", "mode": "pattern"}, "text": "b"}}
    visitor.call("job", job, file=FILE)
    assert "busy" in visitor.call("job", job, file="ipa.xml")[1]["message"]


def test_an_idle_copy_is_deleted(serve, tmp_path):
    visitor = serve("demo", "--public", "--idle-minutes", "0.01").visitor()
    until(lambda: not any((tmp_path / "state/visitors").iterdir()))
    status, answer = visitor.call("files")
    assert (status, "without use" in answer["message"]) == (401, True)
