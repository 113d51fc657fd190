"""The HTTP interface, on a real server."""

import pytest

from tests.igts import corpus, enriched, glossed

FILE = "corpus.xml"


@pytest.fixture
def server(serve, write):
    return serve(write(enriched()).parent)


def set_text(server, item, text, **envelope):
    command = {"igt": "i1", "op": "set_text", "item": item, "text": text}
    return server.call("command", {"command": command, **envelope}, file=FILE)


def value(server, item):
    _, view = server.call("igt", file=FILE, igt="i1")
    return next(entry["value"] for entry in view["items"] if entry["key"] == item)


def test_an_acknowledged_edit_survives_a_kill_and_is_not_applied_twice(server):
    assert set_text(server, "g1", "hound", id="a")[0] == 200
    assert set_text(server, "g1", "cur", id="b")[0] == 200
    server.kill()
    server.start()
    assert set_text(server, "g1", "hound", id="a")[0] == 200
    assert value(server, "g1") == "cur"
    server.call("undo", {}, file=FILE)
    assert value(server, "g1") == "hound"


def test_an_edit_of_a_cell_that_has_changed_is_answered_with_its_value(server):
    set_text(server, "g1", "hound", seen="dog")
    assert set_text(server, "g2", "ran", seen="run")[0] == 200
    status, answer = set_text(server, "g1", "cur", seen="dog")
    assert (status, answer["theirs"], value(server, "g1")) == (409, "hound", "hound")


def test_a_download_has_the_unsaved_edits_and_the_file_has_not(server, tmp_path):
    set_text(server, "g1", "dogs")
    saved = (tmp_path / "files" / FILE).read_bytes()
    assert b"dogs" not in saved
    assert server.request(f"/api/download?file={FILE}")[1] == saved.replace(b">dog<", b">dogs<")


def test_a_large_upload_gets_a_free_name_and_only_the_asked_rows_are_sent(server):
    data = corpus(
        *(glossed(f"mika tolu-mi {n}", "dog run-PST N" * 12, id_=f"i{n}") for n in range(5000))
    ).encode()
    assert len(data) > 6_000_000
    _, state = server.call("upload", data, file=FILE)
    assert (state["name"], state["count"]) == ("corpus-2.xml", 5000)
    _, page = server.call("rows", file=state["name"], start=4998, count=25)
    assert [row["text"] for row in page["rows"]] == ["mika tolu-mi 4998", "mika tolu-mi 4999"]


def test_an_upload_of_another_kind_is_named_and_not_kept(server, tmp_path):
    status, answer = server.call("upload", b"%PDF-1.4", file="paper.pdf")
    assert (status, "PDF" in answer["message"]) == (422, True)
    assert [path.name for path in (tmp_path / "files").iterdir()] == [FILE]


@pytest.mark.parametrize(
    "body", [b"{", b"[]", b'{"command": 1}', b'{"command":' + b"[" * 100_000], ids=range(4)
)
def test_a_bad_request_gets_a_message(server, body):
    status, answer = server.call("command", body, file=FILE)
    assert (status, bool(answer["message"])) == (422, True)


def test_a_preview_answers_questions_and_changes_nothing(server):
    command = {"igt": "i1", "op": "set_text", "item": "w1", "text": "mi ka"}
    _, shown = server.call("preview", {"command": command}, file=FILE)
    words = [item["value"] for item in shown["igt"]["items"] if item["tier"] == "w"]
    assert words == ["mi", "ka", "tolu-mi", "sa"]
    assert value(server, "w1") == "mika"


def test_every_tier_that_is_offered_can_be_added(server):
    _, tiers = server.call("new-tiers", file=FILE, igt="i1")
    assert "Another translation" in [tier.pop("label") for tier in tiers]
    for tier in tiers:
        command = {"igt": "i1", "op": "add_tier", **tier}
        assert server.call("command", {"command": command}, file=FILE)[0] == 200


def test_a_language_is_found_by_name_or_code_and_without_accents(server):
    for query in "apalai", "apy":
        assert server.call("languages", query=query)[1][0] == ["Apalaí", "apy"]
