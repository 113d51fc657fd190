"""An English translation gets dependencies and a phrase-structure tree."""

import sys

import pytest

from tests.editor import bracketed
from tests.igts import corpus, glossed, tier
from xigtedit.enrich.english import is_clearly_foreign
from xigtedit.enrich.parse import spacy_model
from xigtedit.workspace.commands.enrich import Enrich

RAN = glossed("mika tolu-mi", "dog run-PST", "The dog ran to the river.")


def parse(editor):
    return editor.do("enrich", steps=["parse"]).summary


def heads(editor):
    return dict(zip(editor["tw-ds.dep"], editor["tw-ds.head"], strict=True))


@pytest.fixture
def uncached(monkeypatch):
    monkeypatch.setattr(spacy_model, "_pipeline", spacy_model._pipeline.__wrapped__)


def test_the_tree_is_derived_from_the_dependencies(edit):
    parse(editor := edit(RAN))
    assert editor["tw-ds.head"] == ["dog", "ran", "", "ran", "river", "to"]
    assert bracketed(editor, "tw-ps") == "(S (NP The dog) (VP ran (PP to (NP the river))))"
    assert not editor.problems
    assert parse(editor) == "There was nothing to add."


@pytest.mark.parametrize(
    ("translation", "expected"),
    [
        (
            "Juma said that the child slept.",
            "(S (NP Juma) (VP said (SBAR that (S (NP the child) (VP slept)))))",
        ),
        (
            "The man who came bought bread.",
            "(S (NP (NP The man) (SBAR (WHNP who) (S (VP came)))) (VP bought (NP bread)))",
        ),
        (
            "The cat was seen by the dog.",
            "(S (NP The cat) (VP was (VP seen (PP by (NP the dog)))))",
        ),
        ("Did the boy eat the fish?", "(SQ Did (NP the boy) (VP eat (NP the fish)))"),
        ("Who is that man?", "(SBARQ (WHNP Who) (SQ is (NP that man)))"),
        ("More than twenty people came.", "(S (NP (QP More than twenty) people) (VP came))"),
        ("He picked it up.", "(S (NP He) (VP picked (NP it) (PRT up)))"),
        ("He made the child eat.", "(S (NP He) (VP made (S (NP the child) (VP eat))))"),
        ("The girls' dog is very big.", "(S (NP (NP The girls) dog) (VP is (ADJP very big)))"),
        (
            "He is tall and thin but she is not.",
            "(S (S (NP He) (VP is (ADJP tall and thin))) but (S (NP she) (VP is not)))",
        ),
        ('She said, "The dog left."', "(S (NP She) (VP said (S (NP The dog) (VP left))))"),
        ("She said, ‘He left.’", "(S (NP She) (VP said (S (NP He) (VP left))))"),
        ("No, not yet.", "(FRAG (INTJ No) (ADVP not yet))"),
    ],
)
def test_phrases_have_the_shapes_of_the_penn_treebank(edit, translation, expected):
    line = tier("t", "translations", [{"alignment": "p1", "text": translation}], alignment="p")
    parse(editor := edit(glossed("ka", "it", more=[line])))
    assert bracketed(editor, "tw-ps") == expected


def test_a_corrected_arc_reaches_the_tree(edit):
    parse(editor := edit(glossed("ka", "it", "He saw the man on the hill")))
    for head, expected in [
        ("tw2", "(VP saw (NP the man) (PP on (NP the hill)))"),
        ("tw4", "(VP saw (NP (NP the man) (PP on (NP the hill))))"),
    ]:
        editor.do("set_head", tier="tw-ds", dep="tw5", head=head)
        parse(editor)
        assert bracketed(editor, "tw-ps") == f"(S (NP He) {expected})"


def test_a_predicate_heads_its_copula_and_the_last_conjunct_the_others(edit):
    parse(editor := edit(glossed("ka", "tall", "The boy and his sister are tall.")))
    assert [heads(editor)[word] for word in ("boy", "sister", "are")] == ["sister", "tall", "tall"]


def test_the_tokens_that_are_there_are_kept(edit):
    text = [{"alignment": "p1", "text": "She didn't sing. We left."}]
    words = [{"segmentation": f"t1[{at}]"} for at in ("0:3", "4:10", "11:16", "17:19", "20:25")]
    more = [
        tier("t", "translations", text, alignment="p"),
        tier("tw", "words", words, segmentation="t"),
    ]
    parse(editor := edit(glossed("ka", "sing", more=more)))
    assert editor["tw-ds.head"] == ["sing.", "sing.", "", "left.", "sing."]


def test_parsing_again_builds_the_tree_on_a_persons_arcs(edit):
    parse(editor := edit(RAN))
    editor.do("set_head", tier="tw-ds", dep="tw6", head="tw3", label="obl")
    editor.do("set_head", tier="tw-ds", dep="tw4", head="tw6", label="case")
    parse(editor)
    assert (heads(editor)["river"], heads(editor)["to"]) == ("ran", "river")
    assert bracketed(editor, "tw-ps") == "(S (NP The dog) (VP ran (PP to (NP the river))))"


SPANISH = '<metadata><meta type="language" iso-639-3="spa" tiers="translations"/></metadata>'


@pytest.mark.parametrize(
    "source",
    [
        corpus(RAN.replace('type="translations"', 'type="translations" xml:lang="es"')),
        corpus(RAN.replace('<igt id="i1">', f'<igt id="i1">{SPANISH}')),
        corpus(SPANISH, RAN),
        corpus(glossed("mika", "perro", "El perro corre por la calle.")),
    ],
)
def test_a_translation_in_another_language_is_refused(edit, source):
    assert "is not in English" in parse(editor := edit(source.encode()))
    assert "tw-ds" not in editor.network.tiers


def test_terse_english_is_not_taken_for_another_language():
    for text in ("tomi hit mika", "dogs die", "go", "juan de la cruz is here", "al saw a son"):
        assert not is_clearly_foreign(text.split())
    assert is_clearly_foreign(["собака", "бежит"])


def test_without_spacy_the_other_steps_still_work(edit, monkeypatch, uncached):
    monkeypatch.setitem(sys.modules, "spacy", None)
    summary = (editor := edit(RAN)).do("enrich").summary
    assert "needs spaCy" in summary
    assert summary.startswith("Not done in i1: ")
    assert editor["w-pos"] == ["NOUN", "VERB"]


def test_without_a_pipeline_the_message_says_how_to_get_one(edit, monkeypatch, uncached):
    monkeypatch.setattr("importlib.metadata.entry_points", lambda group: [])
    assert "spacy download en_core_web_sm" in parse(edit(RAN))
    monkeypatch.setenv(spacy_model.SETTING, "no_such_pipeline")
    assert "cannot load the pipeline “no_such_pipeline”" in parse(edit(RAN))


def test_on_one_igt_only_what_may_parse_is_slow():
    assert Enrich().is_slow(1)
    assert not Enrich(("align", "pos")).is_slow(1)
