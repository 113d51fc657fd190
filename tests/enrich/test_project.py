"""The translation's trees are carried across the links to the source words."""

from random import Random

import pytest

from tests.editor import bracketed
from tests.igts import glossed, links, tags, tier
from xigtedit.checks.structures import check_structures
from xigtedit.editing.apply import apply, guard
from xigtedit.editing.commands.arcs import SetHead
from xigtedit.editing.commands.spans import Link
from xigtedit.editing.commands.text import SetText
from xigtedit.editing.commands.trees import GroupNodes, MoveNode
from xigtedit.enrich.steps import Setting, enriched
from xigtedit.errors import Question, Refusal
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.flags import flag_of
from xigtedit.model.igt import metas
from xigtedit.model.network import Network
from xigtedit.model.structures import Tree
from xigtedit.model.suggestions import is_suggested


def example(glosses, translation, heads, pairs):
    """Heads are numbers of translation words, with a label if wanted; 0 marks the root."""
    arcs = [
        {"dep": f"tw{n}", "head": head != "0" and f"tw{head}", "text": label}
        for n, (head, _, label) in enumerate((h.partition(":") for h in heads.split()), 1)
    ]
    more = [
        links(*((f"tw{word}", f"g{gloss}") for word, gloss in pairs)),
        tier("tw-ds", "dependencies", arcs, dep="tw", head="tw"),
    ]
    return glossed(glosses.lower(), glosses, translation, more=more)


SEES = example(
    "dog cat big see",
    "Big dogs see cats",
    "2:amod 3:nsubj 0:root 3:dobj",
    [(1, 3), (2, 1), (3, 4), (4, 2)],
)


def project(editor):
    return editor.do("enrich", steps=["project"]).summary


def test_heads_labels_and_unbroken_phrases_cross_the_links(edit):
    project(editor := edit(SEES))
    assert editor["w-ds.head"] == ["see", "see", "dog", ""]
    assert editor["w-ds"] == ["nsubj", "dobj", "amod", "root"]
    assert bracketed(editor, "w-ps") == "(S dog (NP cat) big see)"
    [meta] = metas(editor.network.tiers["w-ds"].metadata)
    assert meta.attributes["projected-from"] == "tw-ds a"
    assert project(editor) == "There was nothing to add."


@pytest.mark.parametrize(
    ("glosses", "translation", "heads", "pairs", "expected"),
    [
        ("DET dog Q go", "Dogs go", "2 0", [(1, 2), (2, 4)], "dog go go -"),
        ("hut-LOC sit", "Sit in huts", "0 1 2", [(1, 3), (2, 2), (3, 1)], "sit -"),
        ("small dog go", "Pups go", "2 0", [(1, 1), (1, 2), (2, 3)], "dog go -"),
        ("he go he", "He goes", "2 0", [(1, 1), (2, 2), (1, 3)], "go - go"),
        ("he go", "He wants to go", "2:nsubj 0 4:aux 2:xcomp", [(1, 1), (4, 2)], "go -"),
        ("he amble-PST", "He went", "2 0", [(1, 1)], "amble-pst -"),
    ],
    ids=[
        "unlinked words",
        "many to one",
        "one to many",
        "said twice",
        "a lost root",
        "an unlinked verb",
    ],
)
def test_links_need_not_be_one_to_one(edit, glosses, translation, heads, pairs, expected):
    project(editor := edit(example(glosses, translation, heads, pairs)))
    assert [head or "-" for head in editor["w-ds.head"]] == expected.split()


def test_a_corrected_link_reaches_the_trees_when_they_are_projected_again(edit):
    project(editor := edit(SEES))
    editor.do("set_reference", item="a2", attribute="target", expression="g2")
    editor.do("set_reference", item="a4", attribute="target", expression="g1")
    project(editor)
    assert editor["w-ds.head"] == ["see", "see", "cat", ""]
    assert bracketed(editor, "w-ps") == "(S (NP dog) (NP cat big) see)"
    assert not any(map(flag_of, editor.network.igt.tiers))


def test_a_persons_arc_stands_even_against_the_translation(edit):
    project(editor := edit(SEES))
    editor.do("set_head", tier="w-ds", dep="w1", head=None, label="root")
    project(editor)
    assert editor["w-ds.head"] == ["", "see", "dog", "dog"]


def test_a_persons_phrase_stands_and_those_that_cross_it_go(edit):
    project(editor := edit(SEES))
    editor.do("group_nodes", tier="w-ps", nodes=["w-ps3", "w-ps4"], label="VP")
    editor.do("set_head", tier="tw-ds", dep="tw1", head="tw4")
    project(editor)
    assert bracketed(editor, "w-ps") == "(S (NP dog) (NP cat) (VP big see))"


def test_a_persons_arc_of_the_source_reaches_its_phrases(edit):
    project(editor := edit(SEES))
    editor.do("set_head", tier="w-ds", dep="w3", head="w2", label="amod")
    project(editor)
    assert bracketed(editor, "w-ps") == "(S (NP dog) (VP (NP cat big) see))"


def test_a_phrase_is_named_after_its_head_in_the_source(edit):
    heads, pairs = "2:nsubj 0:root 2:dobj", [(1, 1), (2, 2), (3, 3)]
    source = example("he like swim", "He likes swims", heads, pairs)
    classes = tags("PRON", "VERB", "NOUN", id_="tw-pos", on="tw"), tags("PRON", "VERB", "VERB")
    project(editor := edit(source.replace("  </igt>", "\n".join([*classes, "  </igt>"]))))
    assert bracketed(editor, "w-ps") == "(S (NP he) (VP like (VP swim)))"


def test_auxiliaries_that_the_source_lacks_leave_no_phrases(edit):
    heads = "5:nsubj 5:aux 5:aux 5:aux 0:root"
    project(editor := edit(example("he see", "He will have been seen", heads, [(1, 1), (5, 2)])))
    assert bracketed(editor, "w-ps") == "(S (NP he) (VP see))"


def test_the_message_says_which_step_comes_first(edit):
    assert "parse it" in project(edit(glossed("mika", "dog", "Dog")))


def random_example(random):
    """The translation's arcs may hold cycles and any number of roots."""
    words = ["the", "dog", "see", "in", "big", "has"]
    left, right = (random.choices(words, k=random.randint(1, 7)) for _ in "lr")
    labels = ["nsubj", "dobj", "conj", "cop", "mark", "pobj", "xcomp", ""]
    heads = " ".join(f"{random.randint(0, len(right))}:{random.choice(labels)}" for _ in right)
    count = random.randint(1, 9)
    pairs = [(random.randint(1, len(right)), random.randint(1, len(left))) for _ in range(count)]
    return read_igt(example(" ".join(left), " ".join(right), heads, pairs), "i1")


def random_edit(random, network):
    def pick(tier):
        return random.choice(network.members(tier) or ["none"])

    return random.choice(
        [
            SetHead(
                igt="i1",
                tier="w-ds",
                dep=pick("w"),
                head=random.choice([pick("w"), pick("w"), None]),
            ),
            SetText(igt="i1", item=pick("w-ps"), text="MINE"),
            GroupNodes(igt="i1", tier="w-ps", nodes=(pick("w-ps"), pick("w-ps")), label="OURS"),
            MoveNode(igt="i1", node=pick("w-ps"), parent=pick("w-ps")),
            Link(igt="i1", tier="a", source=pick("tw"), target=pick("g")),
        ]
    )


def test_projection_always_yields_trees_and_keeps_what_a_person_set():
    setting = Setting(steps=("project",))
    for seed in range(80):
        random = Random(seed)
        igt = random_example(random)
        for _ in range(4):
            before = Network(igt)
            igt, left = enriched(igt, setting)
            after, words = Network(igt), before.members("w")
            guard(before, after)
            assert not left
            assert not [p for p in check_structures(after) if p.tier != "tw-ds"], seed
            arcs, tree = after.tiers["w-ds"].items, Tree(after, "w-ps")
            assert sorted(arc.attributes["dep"] for arc in arcs) == words, seed
            assert sum("head" not in arc.attributes for arc in arcs) == 1, seed
            [root] = tree.roots
            leaves = [
                w for node in tree.descendants(root) for w in after.targets(node, "alignment")
            ]
            assert sorted(leaves) == words, seed
            for key, item in before.items.items():
                assert is_suggested(item) or after.items[key] == item, seed
            assert enriched(igt, setting)[0] == igt, seed
            try:
                igt = apply(igt, random_edit(random, after)).igt
            except (Refusal, Question):
                continue
