"""Imports run in other processes, and within a visitor's limits."""

import io
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor, wait

import psutil

from tests.formats.test_cldf import EXAMPLES, metadata
from tests.igts import corpus, glossed

PASTE = b"mika tolu-mi\ndog run-PST\n'The dog ran.'\n\n"


def archive(rows, sentence="sa"):
    lines = (f"e{number},l1,{sentence},,,,," for number in range(rows))
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as members:
        members.writestr("a-metadata.json", metadata())
        members.writestr("data/ex.csv", "\n".join([EXAMPLES.split()[0], *lines]))
    return packed.getvalue()


def workers(server):
    return [
        child
        for child in psutil.Process(server.process.pid).children()
        if "--multiprocessing-fork" in child.cmdline()
    ]


def test_an_import_makes_a_file_or_joins_one_under_free_ids(serve, write):
    path = write(glossed("sa"), glossed("ka", id_="i2"))
    server = serve(path.parent)
    _, preview = server.send_file("import/preview", PASTE * 5, "a.txt")
    assert (preview["count"], len(preview["igts"])) == (5, 3)
    _, made = server.send_file("import", PASTE * 2, "a.txt")
    assert (made["file"]["name"], made["count"], made["first"]) == ("a.xml", 2, "i1")
    assert server.value("g1", file="a.xml", igt="i2") == "dog"
    _, joined = server.send_file("import?file=corpus.xml&after=i1", PASTE * 2, "a.txt")
    assert (joined["file"]["count"], joined["first"]) == (4, "i3")
    server.call("save", {}, file="corpus.xml")
    ids = [part.split('"')[0] for part in path.read_text().split('<igt id="')[1:]]
    assert ids == ["i1", "i3", "i4", "i2"]
    assert len(workers(server)) == 1


def test_imports_into_one_file_at_once_all_get_ids_of_their_own(serve, write):
    server = serve(write(glossed("sa")))
    with ThreadPoolExecutor() as threads:
        send = server.send_file
        sent = [threads.submit(send, "import?file=corpus.xml", PASTE, "a.txt") for _ in range(3)]
    assert {answer.result()[1]["first"] for answer in sent} == {"i2", "i3", "i4"}
    assert server.call("files")[1]["open"][0]["count"] == 4


def test_a_visitor_s_import_is_bounded_in_size_whatever_its_name(serve):
    visitor = serve("demo", "--public").visitor()
    before = visitor.call("files")[1]
    many = corpus(*(f'<igt id="i{number}"/>' for number in range(1995))).encode()
    wordy = archive(40, " ".join(["&" * 1000] * 30))
    for route, data, message in [
        ("import/preview", archive(50, "a" * 100_000), "unpacks to more than the limit of 4 MB"),
        ("import/preview", archive(2001), "2,001 IGTs, and the limit is 2,000"),
        ("import?file=turkish.xml", many, "2,007 IGTs, and the limit is 2,000"),
        ("import", wordy, "the result is larger than the limit of 4 MB"),
        ("import?file=turkish.xml", wordy, "the result is larger than the limit of 4 MB"),
    ]:
        status, answer = visitor.send_file(route, data, "a.csv")
        assert (status, message in answer["message"]) == (422, True), answer
    after = visitor.call("files")[1]
    assert [file["count"] for file in after["open"]] == [file["count"] for file in before["open"]]
    assert visitor.send_file("import", archive(20), "a.csv")[1]["count"] == 20


def test_imports_that_wait_together_do_not_pass_the_limit_on_files(serve):
    visitor = serve("demo", "--public").visitor()
    with ThreadPoolExecutor(8) as threads:
        answers = threads.map(lambda _: visitor.send_file("import", PASTE, "a.txt")[0], range(8))
    assert sorted(answers) == [200] * 6 + [422] * 2


def test_an_import_that_passes_its_time_is_ended_and_another_visitor_s_is_not(serve):
    shorter = (
        "from xigtedit.web import public; from xigtedit.cli import main;"
        "public.IMPORT_LIMITS = public.IMPORT_LIMITS._replace(seconds=2); main()"
    )
    server = serve("demo", "--public", program=[sys.executable, "-c", shorter])
    one, other = server.visitor(), server.visitor()
    assert one.preview(PASTE)[0] == 200
    [worker] = workers(server)
    worker.suspend()
    with ThreadPoolExecutor() as threads:
        by_status = dict(threads.map(lambda person: person.preview(PASTE), (one, other)))
    assert by_status[200]["count"] == 1
    assert "longer than the limit of 2 seconds" in by_status[422]["message"]
    assert not worker.is_running()
    assert [person.preview(PASTE)[0] for person in (one, other)] == [200, 200]


def test_a_long_import_tells_how_far_it_is(serve, write):
    server, heard = serve(write(glossed("sa"))), None
    with ThreadPoolExecutor() as threads:
        asked = threads.submit(server.send_file, "import/preview?ticket=t", PASTE * 3000, "a.txt")
        while not (heard or wait([asked], 0.02).done):
            heard = server.call("conversion", ticket="t")[1]
    assert heard["text"].startswith("Reading: ")
    assert server.call("conversion", ticket="t") == (200, None)
