"""Where the translation says little, the glosses and the word order give the heads."""

from itertools import product
from random import Random

import pytest

from tests.enrich.test_project import example, project
from xigtedit.enrich.project.across_links import Sides
from xigtedit.enrich.project.heads import project_heads
from xigtedit.enrich.source_classes import Word, tag_source
from xigtedit.enrich.trees.arcs import ROOT, is_under, one_tree
from xigtedit.enrich.trees.projective import best_tree
from xigtedit.enrich.usage import Usage

LAST = {"NOUN": 0.9, "ADP": -0.9, "AUX": -0.9, "SCONJ": -0.9, "PART": -0.9, "ADJ": 0.9, "POSS": 0.9}
FIRST = {name: -side for name, side in LAST.items()}


def arcs(glosses, order, translation="", links=(), **decided):
    """Each word's head and label. A word of the translation is its class, head and label."""
    glosses, rows = glosses.split(), [word.split(":") for word in translation.split()]
    usage = Usage(sides=order, is_literal=False)
    tags = tag_source([Word("mika", gloss) for gloss in glosses], usage)
    sides = Sides(tags, [row[0] for row in rows], links, [""] * len(tags), glosses)
    tree = [int(row[1]) - 1 for row in rows], [row[2] for row in rows]
    heads, labels = project_heads(sides, *tree, usage, **decided)
    return " ".join(f"{head + 1}:{label}" for head, label in zip(heads, labels, strict=True))


@pytest.mark.parametrize(
    ("glosses", "order", "expected"),
    [
        ("dog-ERG FOC house LOC pig bite-PST", LAST, "6:nsubj 1:advmod 6:obl 3:case 6:dobj 0:root"),
        ("bite-PST dog LOC house big", FIRST, "0:root 1:nsubj 4:case 1:obl 4:amod"),
        ("woman-GEN dog come-CVB sleep-PST", LAST, "2:poss 3:nsubj 4:advcl 0:root"),
        ("come-PST sleep-PST", LAST, "2:advcl 0:root"),
        ("come-PST sleep-PST", FIRST, "0:root 1:conj"),
        ("if come 1SG.FUT go NEG", FIRST, "2:mark 4:advcl 4:aux 0:root 4:neg"),
        ("sleep dog REL bite 1SG.ACC", FIRST, "0:root 1:nsubj 4:mark 2:relcl 4:dobj"),
        ("dog and pig sleep", LAST, "4:nsubj 3:cc 1:conj 0:root"),
        ("buy two CLF pig", {}, "0:root 4:nummod 2:clf 1:dobj"),
    ],
)
def test_glosses_and_order_make_a_tree_without_any_link(glosses, order, expected):
    assert arcs(glosses, order) == expected


def test_a_very_long_sentence_is_still_one_tree():
    found = arcs("dog sleep " * 100, LAST).split()
    assert found[::2] == [f"{verb}:nsubj" for verb in range(2, 201, 2)]
    assert found.count("0:root") == 1


def test_a_noun_heads_its_adposition_whether_or_not_that_is_linked():
    translation = "VERB:0:root ADP:1:prep NOUN:2:pobj"
    for links in ({(0, 0), (2, 2)}, {(0, 0), (1, 1), (2, 2)}):
        assert arcs("sleep in hut", FIRST, translation, links) == "0:root 3:case 1:obl"


def test_a_persons_arc_in_a_free_translation_is_followed():
    translation, links = "VERB:2:advcl VERB:0:root NOUN:2:dobj", {(0, 0), (1, 1)}
    assert arcs("come sleep", FIRST, translation, links) == "0:root 1:conj"
    assert arcs("come sleep", FIRST, translation, links, corrected=[0]) == "2:advcl 0:root"


def test_a_persons_arc_takes_the_other_words_along():
    assert arcs("oh come sleep", FIRST) == "2:intj 0:root 2:conj"
    assert arcs("oh come sleep", FIRST, fixed={1: 2}) == "3:intj 3:advcl 0:root"


def test_a_verb_is_the_root_though_the_translation_has_a_noun_for_it(edit):
    heads = "2:nsubj 0:root 4:det 2:dobj"
    project(editor := edit(example("head hurt.PRS", "I have a headache", heads, [(4, 1), (4, 2)])))
    assert editor["w-ds.head"] == ["hurt.prs", ""]


def test_a_persons_class_steers_the_heads(edit):
    heads = "0:root 3:aux 1:xcomp"
    editor = edit(example("want go", "Want to go", heads, [(1, 1), (3, 2)]))
    editor.do("enrich", steps=["pos", "project"])
    assert editor["w-ds.head"] == ["", "want"]
    editor.do("set_text", item="w-pos1", text="AUX")
    project(editor)
    assert (editor["w-ds.head"], editor["w-ds"]) == (["go", ""], ["aux", "root"])


def test_the_best_tree_is_the_best_of_all_whose_arcs_do_not_cross():
    size = 4
    words = range(size)

    def is_projective(heads):
        spans = ((head, range(min(at, head), max(at, head))) for at, head in enumerate(heads))
        above = dict(enumerate(heads))
        return all(is_under(above, n, head) for head, span in spans for n in span[1:])

    candidates = map(list, product(range(ROOT, size), repeat=size))
    trees = [heads for heads in candidates if one_tree(heads, {}) == heads and is_projective(heads)]
    for seed in range(30):
        random = Random(seed)
        # The last column is the root's, which ROOT indexes.
        scores = [[random.random() for _ in range(size + 1)] for _ in words]
        best = max(trees, key=lambda heads: sum(scores[at][heads[at]] for at in words))
        assert best_tree(scores, [row[ROOT] for row in scores]) == best
