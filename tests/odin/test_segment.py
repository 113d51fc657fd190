"""Lines and sentences become words and morphemes with their glosses."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings, strategies
from msgspec.structs import replace

from tests.editor import xigt_values
from tests.igts import corpus, enriched, igt, tier
from tests.source_lines import flags, from_lines, raw_tier, rows, values
from xigtedit.editing.apply import apply, guard
from xigtedit.editing.commands.text import SetText
from xigtedit.editing.commands.tokens import DeleteItem
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.write import write_igt
from xigtedit.model.lines import main_tag
from xigtedit.model.network import Network
from xigtedit.odin.clean import clean
from xigtedit.odin.segment import segment


def test_lines_that_agree_are_glossed_down_to_morphemes_all_stand_off():
    found = from_lines("L|Mika t<um>olu=mi.", "G|dog <AV>run=PST", "T|`The dog ran.'")
    assert rows(found) == {
        "p": ["Mika t<um>olu=mi."],
        "w": ["Mika", "t<um>olu=mi"],
        "gw": ["dog", "<AV>run=PST"],
        "m": ["Mika", "um", "tolu", "mi"],
        "g": ["dog", "AV", "run", "PST"],
        "t": ["The dog ran."],
    }
    assert not any(item.text for made in found.tiers[3:] for item in made.items)


def test_a_word_whose_morphemes_disagree_keeps_its_word_gloss():
    found = rows(from_lines("L|mika-ne tolumi", "G|dog-PL run-PST"))
    assert (found["gw"], found["m"]) == (["dog-PL", "run-PST"], ["mika", "ne"])


def test_a_whole_gloss_line_stands_until_the_counts_are_mended():
    found = from_lines("L|mika tolu", "G|big dog run")
    assert rows(found) == {"p": ["mika tolu"], "g": ["big dog run"]}
    mended = segment(apply(found, SetText("n2", "big.dog run", igt="i1")).igt)
    assert rows(mended)["gw"] == rows(mended)["g"] == ["big.dog", "run"]
    assert len(rows(mended)) == 5


def test_each_of_two_examples_is_glossed_as_finely_as_it_allows():
    found = from_lines("L|a. mika", "G|   dog", "L|b. tolu sa", "G|   he run Q")
    assert (rows(found)["gw"], rows(found)["g_b"]) == (["dog"], ["he run Q"])
    assert segment(found) is found


def test_tiers_that_are_there_are_reused_whatever_their_ids():
    words = [{"alignment": "s1", "text": text} for text in ("mika", "tolu-mi", "!")]
    source = igt(
        tier("s", "phrases", [{"text": "mika tolu-mi !"}]),
        tier("x", "words", words, alignment="s"),
        tier("w", "glosses", [{"alignment": "s1", "text": "dog run-PST"}], alignment="s"),
    )
    before = read_igt(source, "i1")
    found = segment(before)
    assert found.tiers[:3] == before.tiers
    assert [*rows(found)][3:] == ["gw", "m", "g"]
    assert rows(found)["g"] == ["dog", "run", "PST"]


def test_a_bare_sentence_gets_words():
    found = segment(read_igt(igt(tier("p", "phrases", [{"text": "mika, tolu"}])), "i1"))
    assert rows(found) == {"p": ["mika, tolu"], "w": ["mika", "tolu"]}


@pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])
def test_an_annotated_igt_is_left_alone(style):
    before = read_igt(enriched(style), "i1")
    assert segment(clean(before)) is before


def test_what_a_person_deleted_does_not_return():
    found = from_lines("L|mika tolu-mi", "G|dog run-PST")
    edited = apply(found, DeleteItem("g3", keep_text=True, igt="i1")).igt
    assert segment(edited) is edited


PIECES = [*"()[]`'\"*?.-=<>¯È ", "  ", "      ", "mika", "t", "a.", "(1)", "up", "1999", "lit."]
PIECES += ["PA", "ST", "3", "SG", "a-b "]
TAGS = ["L", "L", "G", "G", "T", "L+CR", "G+CR", "L+DB", "T+AL", "M+LN", "C", "L-T", ""]
LINES = strategies.tuples(
    strategies.sampled_from(TAGS), strategies.lists(strategies.sampled_from(PIECES)).map("".join)
)


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(strategies.lists(LINES.map("|".join), max_size=7))
def test_any_lines_give_a_sound_igt_to_which_a_second_run_adds_nothing(lines):
    before = read_igt(igt(raw_tier(*lines)), "i1")
    found = segment(clean(before))
    guard(Network(before), Network(found))
    assert segment(clean(found)) is found


def sources_in(path):
    return re.findall(r"<igt .*?</igt>", path.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("name", ["intent-1299.xml", "intent-555.xml"])
def test_raw_lines_of_real_igts_are_glossed_into_valid_xigt(corpora, name, write):
    sources = sources_in(corpora / "xigt" / name)[:100]
    olds = [read_igt(source, "i") for source in sources]
    news = [segment(clean(replace(old, tiers=old.tiers[:1], metadata=()))) for old in olds]
    with_glosses = [new for new in news if "G" in map(main_tag, new.tiers[0].items)]
    whole = [new for new in with_glosses if "gw" in values(new) and not flags(new)]
    assert len(whole) > 0.9 * len(with_glosses)
    path = write(corpus(*map(write_igt, sources, news)).encode())
    assert xigt_values(path.read_bytes()) == {new.id: values(new) for new in news}
    program = Path(sys.executable).with_name("xigt")
    done = subprocess.run([program, "validate", path], capture_output=True, text=True)
    assert (done.returncode, done.stdout + done.stderr) == (0, "")


def test_real_igts_keep_their_items_and_are_done_after_one_run(corpora):
    for path in sorted((corpora / "xigt").glob("*.xml")):
        for source in sources_in(path)[:200]:
            before = read_igt(source.replace("\f", " "), "i")
            found = segment(clean(before))
            guard(Network(before), Network(found))
            assert Network(before).items.items() <= Network(found).items.items()
            assert segment(clean(found)) is found


def test_a_gloss_of_two_words_is_not_given_to_each():
    words = tier("w", "words", [{"text": "das"}, {"text": "Buch"}])
    shared = tier("g", "glosses", [{"alignment": "w1,w2", "text": "the.book"}], alignment="w")
    before = read_igt(igt(words, shared).strip(), "i1")
    assert segment(before) == before
