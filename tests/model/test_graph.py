"""The tier graph says which tiers an edit reaches, in which order, and which are out of date."""

from tests.igts import glossed, igt, tier
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.graph import tier_graph
from xigtedit.model.network import Network

DERIVED = (
    '<tier id="x" type="pos"><metadata><meta type="data-provenance" projected-from="g, tw"/>'
    "</metadata></tier>"
)


def graph(source):
    return tier_graph(Network(read_igt(source.strip(), "i1")))


def test_a_tier_comes_after_all_that_it_depends_on_wherever_the_file_has_it():
    found = graph(
        igt(
            tier("x", "other", [], content="p", alignment="m"),
            tier("m", "morphemes", [{"segmentation": "w1"}]),  # it names no parent
            tier("w", "words", [{"segmentation": "p1"}], segmentation="p"),
            tier("p", "phrases", [{"text": "sa"}]),
            tier("t", "translations", [{"text": "Q"}]),
        )
    )
    assert (found.reached_from(["p"]), found.reached_from(["m"])) == ([*"pwmx"], [*"mx"])


def test_a_derived_tier_is_reached_from_its_sources():
    found = graph(glossed("mika", "dog", "A dog", more=[DERIVED]))
    assert found.reached_from(["m"]) == [*"mgx"]
    assert found.sources("x") == ["g", "tw"]


def test_igts_with_the_same_tiers_share_a_graph():
    assert graph(glossed("mika", "dog")) is graph(glossed("sa tolu", "Q run", id_="i2"))


def test_an_edit_goes_round_tiers_that_form_a_cycle(edit):
    editor = edit(
        igt(
            tier("a", "phrases", [{"text": "mika tolu"}, {"content": "b1[5:9]"}], content="b"),
            tier("b", "phrases", [{"content": "a1"}, {"content": "a2[0:2]"}], content="a"),
        )
    )
    editor.do("set_text", item="a1", text="mikka tulu")
    assert (editor["a"], editor["b"]) == (["mikka tulu", "tulu"], ["mikka tulu", "tu"])
