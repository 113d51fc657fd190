"""On a server, suggestions follow each edit by themselves, as part of its step."""

from tests.igts import glossed, tier
from tests.serving import until

FILE = {"file": "corpus.xml"}


def enriched(serve, write):
    translation = tier("t", "translations", [{"text": "Dogs see cats."}], alignment="p")
    path = write(glossed("mika tolu nuvo", "dog see cat", more=[translation]))
    return serve(path.parent)


def links(server):
    items = {item["key"]: item for item in server.call("igt", igt="i1", **FILE)[1]["items"]}
    ends = (item["attributes"] for item in items.values() if "source" in item["attributes"])
    return {(items[end["source"]]["value"], items[end["target"]]["value"]) for end in ends}


def link_words(server):
    server.call("job", {"command": {"op": "enrich", "steps": ["align", "pos"]}}, **FILE)
    until(lambda: links(server))


FIRST = {("Dogs", "dog"), ("see", "see"), ("cats", "cat")}
SECOND = {("Cats", "cat"), ("seen", "see"), ("dogs", "dog")}


def test_one_undo_takes_back_an_edit_with_its_consequences(serve, write):
    link_words(server := enriched(serve, write))
    server.command(item="t1", text="Cats are seen by dogs.")
    until(lambda: links(server) == SECOND)
    server.call("undo", {}, **FILE)
    assert (links(server), server.value("t1")) == (FIRST, "Dogs see cats.")
    server.call("redo", {}, **FILE)
    assert links(server) == SECOND


def test_an_edit_that_the_next_has_overtaken_has_its_consequences_after_undo(serve, write):
    link_words(server := enriched(serve, write))
    server.command(item="t1", text="Cats are seen by dogs.")
    server.command(item="t1", text="Birds.")
    server.call("undo", {}, **FILE)
    until(lambda: links(server) == SECOND)
    server.call("redo", {}, **FILE)
    for _ in range(2):
        server.call("undo", {}, **FILE)
    assert links(server) == FIRST


def test_a_save_holds_the_consequences_of_a_replacement(serve, write):
    link_words(server := enriched(serve, write))
    replace = {"op": "replace", "query": {"text": "cat", "tier": "g"}, "text": "dog"}
    server.command(item="g1", text="cat")
    server.call("job", {"command": replace | {"skip": [["i1", "g1", 0]]}}, **FILE)
    until(lambda: server.value("g3") == "dog")
    _, saved = server.call("save", {}, **FILE)
    assert (links(server), saved["news"]["file"]["unsaved"]) == (FIRST, 0)


def test_another_s_consequences_do_not_bar_an_undo(serve, write, accounts):
    server = enriched(serve, write)
    one, other = server.sign_in("a1"), server.sign_in("a2")
    link_words(one)
    one.command(item="g3", text="bird")
    until(lambda: ("cats", "bird") in links(one))
    other.command(item="t1", text="Dogs see lions, not cats.")
    one.call("save", {}, **FILE)
    one.call("undo", {}, **FILE)
    until(lambda: links(one) == FIRST)
