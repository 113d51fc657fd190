"""Exporting examples and texts, on a real server."""

import json

import pytest

from tests.igts import glossed

FILE = "corpus.xml"


def in_text(text, id_, sentence):
    return glossed(sentence, "dog", "A dog.", id_=id_).replace("<igt ", f'<igt text="{text}" ')


@pytest.fixture
def server(serve, write):
    igts = [in_text("Dog", "i1", "ma"), in_text("Fox", "i2", "ne"), in_text("Fox", "i3", "sa")]
    return serve(write(*igts, glossed("ko", id_="i4")).parent)


def test_an_example_cites_its_place_and_a_text_is_exported_whole(server):
    def exported(keys, **more):
        wanted = {"format": "text", "igts": {FILE: keys}, "rows": ["sentence", "source"], **more}
        status, data = server.request("/api/export", json.dumps(wanted).encode())[:2]
        return " ".join(data.decode().split()) if status == 200 else json.loads(data)["message"]

    assert exported(["i3", "i4"]) == "(1) sa (Fox 2) (2) ko"
    assert exported(["i3"], texts=True) == "Fox (1) ne (2) sa"
    assert exported(None) == "Dog (1) ma Fox (1) ne (2) sa Other examples (1) ko"
    assert exported(["i4"], texts=True) == "i4 is in no text"
    assert "has all rows" in exported(None, format="csv")


def test_a_source_is_offered_for_examples_of_a_text(server):
    def offered(keys):
        return [row["name"] for row in server.call("export/rows", {"igts": {FILE: keys}})[1]]

    assert offered(["i1"])[3:] == ["glosses", "translations", "source"]
    assert "source" not in offered(["i4"]) + offered(None)
