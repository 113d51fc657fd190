"""Torn labels are mended, and of lines that differ the sure words are paired."""

import pytest

from tests.igts import igt
from tests.source_lines import flags, from_lines, in_three_states, raw_tier, rows, values
from xigtedit.editing.apply import apply
from xigtedit.editing.commands.annotate import Annotate
from xigtedit.editing.commands.text import SetText
from xigtedit.formats.flattening import flattened
from xigtedit.formats.sentence import GLOSS
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.network import Network
from xigtedit.odin.clean import clean
from xigtedit.odin.labels import COMMON, labels_of
from xigtedit.odin.parting import partings
from xigtedit.odin.segment import segment


def glosses(found, parts="w", tier="gw"):
    """The gloss of each word, with _ for a blank."""
    network = Network(found)
    own = (network.children_in(tier, "alignment", key) for key in network.members(parts))
    return " ".join("".join(map(network.text, keys)) or "_" for keys in own)


def test_hyphens_and_labels_decide_where_the_columns_are_off():
    found = from_lines(
        "L|(4) a. Nemi-ka   tolu-i-n        sa-lle   ruvo-ma-an.",
        "G|       dog-ER G go-PA ST-1SG  3SG-A LL eat-IN F -ILL",
    )
    assert glosses(found) == values(found)["n"][1] == "dog-ERG go-PAST-1SG 3SG-ALL eat-INF-ILL"
    assert not flags(found)


@pytest.mark.parametrize(
    ("text", "line", "expected"),
    [
        ("mika-n-e tolu-mi", "dog-P L - D AT go-PA S T PA RT", "dog-PL-DAT go-PAST.PART"),
        ("tolu-mi ne", "go-P ST N EG", "go-PST NEG"),
        ("sa tolu-mi", "3 SG . N OM go- PST", "3SG.NOM go-PST"),
        ("mika-ne tolu", "dog-er g go", "dog-erg go"),
        ("mika-ne tolu-mi", "dog-ERGrun-PST", "dog-ERG run-PST"),
        ("mika-ne tolu-mi", "dog-PLural go-P ST", "dog-PLural go-PST"),
        ("mika-ne … tolu", "dog-ERG … go", "dog-ERG go"),
        ("tolu-n mu", "go-2 SG =Q", "go-2SG =Q"),
        ("mika-n sa Pil", "dog-N C P.", "dog-N C P."),
        ("mika -ga tolu", "dog -NOM go", "dog -NOM go"),
        ("[mika tolu-mi ]-ka", "dog go-NMLZ -NOM", "dog go-NMLZ -NOM"),
    ],
)
def test_spaces_close_inside_glosses_and_stay_between_them(text, line, expected):
    assert glosses(from_lines(f"L|{text}", f"G|{line}")) == expected


@pytest.mark.parametrize(
    ("text", "line", "expected", "flagged"),
    [
        (
            "mika   sa   tolu-mi   nuvo-ka",
            "dog         go-PST    town-LOC",
            "dog _ go-PST town-LOC",
            "sa",
        ),
        (
            "mika   sa   tolu-mi   nuvo-ka",
            "       dog  go-PST    town-LOC",
            "_ dog go-PST town-LOC",
            "mika",
        ),
        (
            "mika tolu-mi ka nuvo-ka sa",
            "dog go-PST big town-LOC",
            "dog go-PST big town-LOC _",
            "sa",
        ),
        ("mika sa tolu-mi", "dog go-PST", "_ _ go-PST", "mika sa dog"),
        ("mika-ne sa tolu-mi", "dog-ER G go-PST", "dog-ERG _ go-PST", "sa"),
        ("mika sa tolu-mi   ne", "always  go-PST    Q", "always always go-PST Q", ""),
    ],
)
def test_sure_words_are_paired_and_the_rest_is_flagged(text, line, expected, flagged):
    found = from_lines(f"L|{text}", f"G|{line}")
    assert (glosses(found), flags(found)) == (expected, flagged.split())
    assert segment(found) is found


def test_the_columns_of_a_wrapped_example_count_in_each_row():
    found = from_lines("L|mika  sa  tolu", "G|dog       go", "L|ka   ne   nuvo", "G|     big  town")
    assert glosses(found) == "dog _ go _ big town"


def test_torn_glosses_in_a_line_that_must_stay_are_selected_without_their_spaces():
    found = segment(read_igt(in_three_states("L|mika-ne tolu", "G|dog-ER G go"), "i1"))
    assert (values(found)["n"][1], rows(found)["g"]) == ("dog-ER G go", ["dog", "ERG", "go"])


def test_the_labels_of_the_document_tell_where_a_piece_belongs():
    before = read_igt(igt(raw_tier("L|tolu-mi ne", "G|go-REM OTE VIS UAL")), "i1")
    labels = labels_of(["eat-REMOTE it", "it VISUAL eat"])
    assert glosses(segment(clean(before, labels=labels), labels)) == "go-REMOTE VISUAL"


def test_the_command_learns_the_labels_from_the_other_igts(edit):
    lines = ("L|tolu-mi ne", "G|go-REM OTE VIS UAL"), ("L|ka sa-mi", "G|VISUAL eat-REMOTE")
    editor = edit(
        *(igt(raw_tier(*own)).replace('"i1"', f'"i{n}"') for n, own in enumerate(lines, 1))
    )
    editor.do("enrich", steps=["clean"])
    assert b">go-REMOTE VISUAL<" in editor.content


def test_pieces_of_labels_are_not_learnt_but_what_they_always_spell_is():
    labels = labels_of(["dog-ER G go-PA ST it-EG RESS"] * 3)
    assert (labels.known - COMMON.known, labels.are_torn) == ({"EGRESS"}, True)


@pytest.mark.parametrize(
    "command",
    [
        Annotate("gw", "it-PL", "w2", igt="i1"),
        Annotate("g", "it-PL", "m3", spread=True, igt="i1"),
        SetText("n2", "dog-PL it-PL now-PL go", igt="i1"),
    ],
)
def test_segment_completes_what_follows_from_the_missing_gloss(command):
    found = from_lines("L|mika-ne sa-ne ka-ne tolu", "G|dog-PL now-PL go")
    assert glosses(found) == "_ _ _ go"
    mended = segment(apply(found, command).igt)
    assert glosses(mended) == values(mended)["n"][1] == "dog-PL it-PL now-PL go"
    assert (
        rows(mended)["g"]
        == glosses(mended, "m", "g").split()
        == ["dog", "PL", "it", "PL", "now", "PL", "go"]
    )
    assert not flags(mended)


@pytest.mark.parametrize(
    "command", [Annotate("gw", "dog", "w2", igt="i1"), Annotate("g", "dog", "m2", igt="i1")]
)
def test_typing_a_left_over_gloss_moves_it_under_its_word(command):
    found = apply(from_lines("L|mika sa tolu-mi", "G|dog go-PST"), command).igt
    assert (glosses(found), glosses(found, "m", "g")) == ("_ dog go-PST", "_ dog go PST")
    assert (values(found)["n"][1], flags(found)) == ("dog go-PST", ["mika"])


def test_left_over_glosses_are_joined_without_a_question():
    found = from_lines("L|mika sa ne-ka tolu-mi", "G|big dog now and-PL go-PST")
    mended = segment(apply(found, SetText("n2", "big.dog now and-PL go-PST", igt="i1")).igt)
    assert (glosses(mended), flags(mended)) == ("big.dog now and-PL go-PST", [])


def test_an_export_of_bare_lines_keeps_a_gloss_line_that_differs_whole():
    before = read_igt(igt(raw_tier("L|mika sa tolu-mi", "G|dog go-PST")), "i1")
    assert flattened(before, with_guesses=False)[0].get(GLOSS) == "dog go-PST"


def test_lines_part_at_what_is_not_one_word_over_one_gloss():
    before = read_igt(in_three_states("L|(1) mika-ne sa tolu-mi", "G|dog-ERG go-PST"), "i1")
    assert partings(before, "c", {}) == {"c1": [(12, 14)], "c2": []}
    typed = {"c2": "dog-ER G now go-PST"}
    assert partings(before, "c", typed) == {"c1": [(4, 11)], "c2": [(0, 6), (7, 8)]}
