"""What a file's sentences are: how that is judged, kept, exported, and presumed by the page."""

import pytest

from tests.editing.imported_samples import TOOLBOX
from tests.igts import corpus, enriched, glossed, igt, tier
from tests.serving import until
from xigtedit.formats.convert import as_chunks, write
from xigtedit.formats.registry import formats
from xigtedit.model.sentence_kind import TYPE, stated_kind
from xigtedit.workspace.exchange import Import, run_import

UNMARKED = igt(
    tier("p", "phrases", [{"text": "tolli"}]),
    tier("w", "words", [{"segmentation": "p1[0:5]"}], segmentation="p"),
    tier(
        "m", "morphemes", [{"segmentation": f"w1[{s}]"} for s in ("0:3", "3:5")], segmentation="w"
    ),
    id_="i2",
)
MARKED = glossed("mika tolu-mi", "dog run-PST")


def imported(text, **choices):
    return run_import(Import(text.encode(), "a", lambda _: None, **choices))


def lines(*texts):
    tagged = [{"tag": tag, "text": text} for tag, text in zip("LG", texts, strict=True)]
    return igt(tier("r", "odin", tagged, state="raw"))


@pytest.mark.parametrize(
    ("igts", "kind"),
    [
        ([UNMARKED], "transcription"),
        ([MARKED], "segmented"),
        ([MARKED, UNMARKED], None),
        ([glossed("mika tolu")], "transcription"),
        ([glossed("Pita-Sione nokem na", "Peter-John go Q")], "transcription"),
        ([glossed("ka-mika tolu-mi")], None),
        ([glossed("buku-buku" + " sa" * 12, "book-PL")], None),
        ([lines("mika tolu-mi", "dog run-PST")], "segmented"),
    ],
)
def test_the_judgement(igts, kind):
    found = imported(corpus(*igts))
    assert (found.sentences, found.writing.metadata) == (kind, ())


def test_an_import_states_its_judgement_or_the_choice_of_the_user():
    assert stated_kind(imported(TOOLBOX).writing.metadata) == "transcription"
    assert stated_kind(imported(TOOLBOX, sentences="segmented").writing.metadata) == "segmented"


@pytest.mark.parametrize("name", [n for n, f in formats().items() if f.write and "xigt" not in n])
def test_an_export_neither_writes_the_kind_nor_reports_it_lost(name):
    xml = corpus(enriched())
    writings = [imported(xml, sentences=kind).writing for kind in (None, "segmented")]
    outputs = [write(formats()[name], writing) for writing in writings]
    for output in outputs:
        data = b"".join(output.values() if isinstance(output, dict) else as_chunks(output))
        assert TYPE.encode() not in data
    assert writings[0].report() == writings[1].report()


def test_only_the_page_goes_by_the_judgement_and_it_asks_only_where_that_matters(serve, write):
    plain = write(glossed("mika tolu"), name="plain.xml")
    write(MARKED, UNMARKED, name="mixed.xml")
    server = serve(plain.parent)

    def typed(file, **fields):
        command = {"igt": "i1", "op": "set_text", **fields}
        return server.call("command", {"command": command, "presume": True}, file=file)

    def kind(file):
        view = server.call("open", {}, file=file)[1]
        return view["sentences"], view["sentences_stated"]

    until(lambda: kind("plain.xml") == ("transcription", False))
    typed("plain.xml", item="m1", text="mikka")
    server.command("plain.xml", item="m2", text="tollu")
    assert server.value("p1", "plain.xml") == "mika tollu"
    assert TYPE.encode() not in server.request("/api/download?file=plain.xml")[1]

    assert typed("mixed.xml", item="g1", text="hound")[0] == 200
    assert typed("mixed.xml", item="w1", text="mikka")[0] == 200
    status, question = typed("mixed.xml", item="m2", text="ton")
    assert (status, [c["id"] for c in question["choices"]]) == (409, ["transcription", "segmented"])
    server.command("mixed.xml", op="set_sentence_kind", igt=None, kind="segmented")
    typed("mixed.xml", item="m2", text="ton")
    assert (kind("mixed.xml"), server.value("p1", "mixed.xml")) == (
        ("segmented", True),
        "mikka ton-mi",
    )

    assert server.call("new", {}, file="new")[1]["sentences"] == "transcription"
