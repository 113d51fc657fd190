"""A server learns from corrections as they are made, and forgets those that are undone."""

from tests.igts import glossed
from tests.lessons import OWN_TAGS, corrected, fresh
from tests.serving import until

FILE = {"file": "corpus.xml"}


def state(server):
    return server.call("files")[1]["open"][0]


def classes(server, igt="i1"):
    """After the step has been done again."""
    server.call("job", {"command": {"op": "enrich", "igt": igt, "steps": ["pos"]}}, **FILE)
    until(lambda: not state(server)["job"])
    items = server.call("igt", igt=igt, **FILE)[1]["items"]
    return [item["value"] for item in items if item["key"].startswith("w-pos")]


def test_a_correction_teaches_the_next_igt_until_it_is_taken_back(serve, write):
    server = serve(write(fresh(), fresh(id_="i2")))
    assert classes(server)[2] == classes(server, "i2")[2] == "ADP"
    server.command(item="w-pos3", text="CASE")
    until(lambda: classes(server, "i2")[2] == "CASE")
    server.call("command", {"command": {"op": "delete_igt", "igt": "i1"}}, **FILE)
    until(lambda: classes(server, "i2")[2] == "ADP")


def test_the_few_corrections_in_a_large_file_are_found_by_its_catalog(serve, write):
    padding = [glossed("ka", id_=f"x{n}") for n in range(2100)]
    server = serve(write(fresh(), *padding[:19], *corrected()[:1], *padding[19:]))
    until(lambda: state(server)["catalog"])
    until(lambda: classes(server) == list(OWN_TAGS))
