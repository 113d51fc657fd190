"""`xigtedit lexicon` adds to a lexicon what it lacks. All samples are model-written."""

import pytest

from tests.cli.test_commands import xigtedit
from tests.igts import glossed
from tests.lexicon.sample import DOG, LIFT, PAST
from xigtedit.cli import _names_a_command
from xigtedit.formats.lexicons.registry import lexicon_writer_for
from xigtedit.workspace.exchange import Import
from xigtedit.workspace.gather import read_sources


@pytest.fixture
def gather(write):
    def gather(**files):
        paths = [write(text.encode(), name=name.replace("_", ".")) for name, text in files.items()]
        return read_sources(paths, Import()).gathered()

    return gather


def text(morphemes, glosses, more=""):
    return f"\\ref 1\n\\tx {morphemes.replace('-', '')}\n\\mb {morphemes}\n\\ge {glosses}\n{more}"


def outline(lexicon):
    return {
        f"{e.headword}{e.homograph or ''}": (e.morph_type, *(s.gloss for s in e.senses))
        for e in lexicon.entries
    }


def test_affixes_get_their_types_and_punctuation_is_left_out(write):
    path = write(
        glossed("Na-tolu-mi=ka , mika-sa sa mika-mi .", "3sg-run-PST=Q , dog-water water dog-PST .")
    )
    assert outline(read_sources([path], Import()).gathered()) == {
        "na-": ("prefix", "3sg"),
        "tolu": ("stem", "run"),
        "-mi": ("suffix", "PST"),
        "=ka": ("enclitic", "Q"),
        "mika": ("stem", "dog"),
        "sa": ("stem", "water"),
    }


def test_suggestions_are_left_out(write):
    marked = glossed("mika tolu", "dog run").replace(">run<", ' xigtedit-suggested="gloss">run<')
    assert [*outline(read_sources([write(marked)], Import()).gathered())] == ["mika"]


def test_classes_tell_homographs_from_senses(gather):
    more = "\\gn perro pillo cazar\n\\ps n n v\n"
    lexicon = gather(t_db=text("mika mika mika", "dog rogue hunt", more))
    assert outline(lexicon) == {"mika1": ("stem", "dog", "rogue"), "mika2": ("stem", "hunt")}
    assert lexicon.entries[1].senses[0].glosses == {"en": "hunt", "qaa-x-national": "cazar"}


def test_only_what_is_not_there_is_added(gather):
    lexicon = gather(a_lift=LIFT, t_db=text("Mik-mi sa", "dog-PST water"))
    written = lexicon_writer_for("x.lift").write(lexicon).decode()
    assert DOG in written
    assert PAST in written
    assert [e.forms for e in lexicon.entries[2:]] == [{"qaa": "sa"}]


def test_two_lexicons_are_merged(gather):
    other = (
        "\\lx mika\n\\a mig\n\\ge dog\n\\xv Mika!\n\\sn 2\n\\ge fox\n\\lx -mi\n\\ge PL\n\\cf mika\n"
    )
    lexicon = gather(b_db=other, a_lift=LIFT, again_lift=LIFT)
    assert outline(lexicon) == {
        "mika1": ("stem", "dog", "scoundrel", "fox"),
        "-mi1": ("suffix", "PST"),
        "-mi2": ("suffix", "PL"),
    }
    mika, _, plural = lexicon.entries
    assert mika.spellings == ["mika", "mik", "mig"]
    assert mika.senses[0].examples[0].forms == {"qaa": "Mika!"}
    assert plural.senses[0].relations[0].target == mika.id


def test_from_lift_to_lift_nothing_changes_and_the_input_is_never_written(write, tmp_path):
    source = write(LIFT.replace("\n", "\r\n").encode("utf-8-sig"), name="a.lift")
    assert xigtedit("lexicon", source, tmp_path / "b.lift").stdout == "Wrote 2 entries\n"
    assert (tmp_path / "b.lift").read_bytes() == source.read_bytes()
    assert "is among the input" in xigtedit("lexicon", source, source).stderr
    assert "`xigtedit lexicon`" in xigtedit("convert", source, tmp_path / "b.xml").stderr


@pytest.mark.parametrize(
    ("line", "is_command"),
    [
        ("lexicon", False),
        ("lexicon --port 0 --no-browser", False),
        ("lexicon a.lift b.db", True),
        ("lexicon --help", True),
        ("gloss", True),
        ("demo", True),
    ],
)
def test_a_commands_name_alone_is_the_folder_of_that_name(line, is_command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "lexicon", "demo":
        (tmp_path / name).mkdir()
    assert _names_a_command(line.split()) == is_command


def test_parts_that_look_alike_stay_apart_when_a_lexicon_meets_itself(gather):
    twin = '<variant><form lang="qaa"><text>mik</text></form><trait name="a" value="b"/></variant>'
    lift = LIFT.replace("<etymology", f"{twin}<etymology")
    assert lexicon_writer_for("x.lift").write(gather(a_lift=lift, b_lift=lift)).decode() == lift
