"""The glosser uses entries that no text has yet. The language is invented."""

import pytest

from tests.cli.test_commands import xigtedit
from tests.editor import xigt_values
from tests.igts import glossed, igt, tier
from tests.lexicon.sample import LIFT
from tests.serving import until
from xigtedit.formats.xigt.read import read_igt
from xigtedit.glossing.glosser import Glosser
from xigtedit.glossing.listed import taught_by
from xigtedit.glossing.observation import observed
from xigtedit.lexicon.entry import Allomorph, Entry, Sense
from xigtedit.model.network import Network

ENTRIES = "a-:3SG -a:FUT a:and tolu,tol:run -mi:PST mi:water =ka:Q mika:dog"


def unglossed(word):
    words = tier("w", "words", [{"segmentation": f"p1[0:{len(word)}]"}], segmentation="p")
    return igt(tier("p", "phrases", [{"text": word}]), words)


@pytest.fixture
def glosser():
    glosser = Glosser()
    for written in ENTRIES.split():
        forms, gloss = written.split(":")
        first, *others = ({"qaa": form} for form in forms.split(","))
        allomorphs = tuple(Allomorph(forms=own) for own in others)
        entry = Entry(forms=first, allomorphs=allomorphs, senses=(Sense(glosses={"en": gloss}),))
        glosser.learn(written, taught_by(entry), "words")
    return glosser


def offered(glosser, word, lexicons=("words",)):
    found = glosser.suggest(Network(read_igt(unglossed(word), "i1")), lexicons=lexicons).words
    return [f"{own.text} {own.gloss}" for own in found.get("w1", [])]


@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("Atola", "A-tol-a 3SG-run-FUT"),
        ("a", "a and"),
        ("mika", "mika dog"),
        ("tolumika", "tolu-mi=ka run-PST=Q"),
        ("nemusumi", "nemusu-mi ?-PST"),
    ],
)
def test_morph_types_say_where_a_form_can_stand(glosser, word, analysis):
    assert offered(glosser, word)[0] == analysis


def test_a_text_goes_before_an_entry_and_both_can_be_forgotten(glosser):
    for key in "12":
        glosser.learn(key, observed(Network(read_igt(glossed("mika", "hound"), "i1"))))
    assert offered(glosser, "mika")[:2] == ["mika hound", "mika dog"]
    assert offered(glosser, "mika", ()) == ["mika hound"]
    for key in ("1", "2", *ENTRIES.split()):
        glosser.learn(key, None)
    assert offered(glosser, "mika") == []
    assert not glosser.is_training_due


@pytest.mark.parametrize(
    ("name", "content"), [("a.lift", LIFT), ("a.db", "\\lx mik\n\\ge dog\n\\lx -mi\n\\ge PST\n")]
)
def test_the_command_learns_from_a_lexicon(write, tmp_path, name, content):
    source, lexicon = write(unglossed("mikmi")), write(content.encode(), name=name)
    xigtedit("gloss", source, tmp_path / "out.xml", "--learn-from", lexicon)
    assert xigt_values((tmp_path / "out.xml").read_bytes())["i1"]["g"] == ["dog", "PST"]


def test_the_server_follows_the_lexicon_of_a_file(serve, write):
    write(LIFT.encode(), name="words.lift")
    server = serve(write(unglossed("mikmi")).parent)

    headers = {"Authorization": f"Bearer {server.token}"}

    def best():
        found = server.call("suggestions", file="corpus.xml", igt="i1")[1]["words"]
        return found and found["w1"][0]["gloss"]

    def run(**command):
        status, answer = server.call("command", {"command": command}, file="corpus.xml")
        assert status == 200, answer
        return answer

    until(lambda: best() == "dog-PST")
    run(op="edit_entry", entry="g-2", sense="s-3", field="glosses", text="AOR")
    assert best() == "dog-AOR"
    assert server.call("job", {"command": {"op": "gloss"}}, file="corpus.xml")[0] == 200
    until(lambda: b">AOR<" in server.request("/api/download?file=corpus.xml", None, headers)[1])
