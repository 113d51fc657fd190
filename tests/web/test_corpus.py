"""The catalog, jobs and history, on a real server."""

import json

import pytest

from tests.igts import glossed
from tests.serving import until

FILE = "corpus.xml"


def state(server):
    return server.call("files")[1]["open"][0]


def command(server, **fields):
    status, answer = server.call("command", {"command": fields}, file=FILE)
    assert status == 200, answer


def found(server, text, **query):
    _, page = server.call("search", {"query": {"text": text, "finest": True, **query}}, file=FILE)
    return [line["igt"] for line in page["lines"]]


def listed(server, **wanted):
    return server.call("keys", file=FILE, filter=json.dumps(wanted))[1]


@pytest.fixture
def server(serve, write):
    return serve(write(*(glossed("mika tolu", "dog run", id_=f"i{n}") for n in (1, 2, 3))))


def test_a_search_follows_edits_undo_restarts_and_other_programs(server, tmp_path):
    command(server, igt="i2", op="set_text", item="g1", text="hound")
    assert (found(server, "hound"), found(server, "dog")) == (["i2"], ["i1", "i3"])
    server.kill()
    server.start()
    assert found(server, "oun", mode="substring") == ["i2"]
    server.call("undo", {}, file=FILE)
    command(server, igt="i1", op="delete_igt")
    assert found(server, "dog") == ["i2", "i3"]
    path = tmp_path / "files" / FILE
    path.write_text("walk".join(path.read_text().rsplit("run", 1)))
    assert found(server, "walk") == ["i3"]


def test_a_damaged_index_is_built_again(server, tmp_path):
    assert len(found(server, "dog")) == 3
    server.kill()
    for path in (tmp_path / "state/cache").iterdir():
        path.write_bytes(b"damage" * 1000)
    server.start()
    assert len(found(server, "dog")) == 3
    assert server.call("lexicon", file=FILE)[1]["total"] == 2


def test_filters_and_progress_count_ratings_and_flags(server):
    command(server, igt="i1", op="rate", rating="bad", reason="Not an IGT", comment="a table")
    command(server, igt="i3", op="set_text", item="w1", text="sorohe")
    assert listed(server, rating="none") == ["i2", "i3"]
    assert listed(server, problem="flag", has="glosses", lacks="trees") == ["i3"]
    _, progress = server.call("progress", file=FILE)
    assert (progress["ratings"], progress["reasons"]) == ({"bad": 1, "none": 2}, {"Not an IGT": 1})
    unrated = json.dumps({"rating": "none"})
    assert server.call("neighbour", file=FILE, igt="i3", filter=unrated, around=1)[1]["igt"] == "i2"


def test_a_large_file_is_swept_by_other_processes_and_spares_an_edit_made_meanwhile(serve, write):
    server = serve(write(*(glossed("mika", "dog", id_=f"i{n}") for n in range(1600))))
    replace = {"op": "replace", "query": {"text": "d.g", "mode": "pattern"}, "text": "cur"}
    assert server.call("job", {"command": replace}, file=FILE)[0] == 200
    command(server, igt="i0", op="set_text", item="g1", text="hound")
    for text in ("mutt", "pup"):
        later = {"op": "replace", "igt": "i1", "query": {"text": "cur"}, "text": text}
        assert server.call("job", {"command": later, "id": text}, file=FILE)[0] == 200
    _, file = server.call("cancel", {"jobs": ["mutt"]}, file=FILE)
    assert [job["id"] for job in file["waiting_jobs"]] == ["pup"]
    until(lambda: not state(server)["job"])
    data = server.request(f"/api/download?file={FILE}")[1]
    assert [data.count(text) for text in (b">cur<", b">hound<", b">pup<")] == [1598, 1, 1]
    until(lambda: state(server)["catalog"] and not state(server)["uncatalogued"])
    assert found(server, "hound") == ["i0"]


def test_the_analyses_of_a_word_elsewhere_are_counted_and_follow_edits(serve, write):
    lines = [("tolu-mi", "run-PST"), ("Tolu-mi.", "go-PST"), ("tolu-mi tolu-mi", "go-PST")]
    server = serve(write(*(glossed(*line, id_=f"i{n}") for n, line in enumerate(lines, 1))))
    _, word = server.call("word", file=FILE, igt="i1", word="w1")
    assert [[*each.values()] for each in word["analyses"]] == [
        ["tolu-mi", "go-PST", 2],
        ["tolu-mi", "", 1],
    ]
    assert (word["total"], word["lacking"], word["otherwise"]) == (4, 1, 2)
    _, preview = server.call("word/others", file=FILE, igt="i1", word="w1")
    assert (preview["lacking"]["igts"], preview["otherwise"]["igts"]) == (["i3"], ["i2", "i3"])
    command(server, op="analyse_others", like=["i1", "w1"])
    _, word = server.call("word", file=FILE, igt="i1", word="w1")
    assert (word["lacking"], word["analyses"][1]["gloss"]) == (0, "run-PST")
    assert server.call("word", file=FILE, igt="i1", word="g1")[0] == 422
