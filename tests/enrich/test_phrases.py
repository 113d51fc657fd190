"""English phrases are a function of the arcs, the classes and the words."""

import re
from random import Random

import pytest

from xigtedit.enrich.trees.penn.derive import phrases_of


def tree(sentence, has_labels=True):
    """Each word is written form/class/head/label, and 0 is the head of the root."""
    texts, tags, heads, labels = zip(*(word.split("/") for word in sentence.split()), strict=True)
    labels = labels if has_labels else [""] * len(labels)
    shown = list(texts)
    for label, words in phrases_of([int(head) - 1 for head in heads], labels, tags, texts):
        shown[min(words)] = f"({label} {shown[min(words)]}"
        shown[max(words)] += ")"
    return " ".join(shown)


SCHEMES = {
    "(S (NP Tomi) (VP is (NP (NP a friend) (PP of (NP Mika)))))": [
        "Tomi/PROPN/4/nsubj is/AUX/4/cop a/DET/4/det friend/NOUN/0/root of/ADP/4/prep "
        "Mika/PROPN/5/pobj",
        "Tomi/PROPN/2/nsubj is/AUX/0/root a/DET/4/det friend/NOUN/2/attr of/ADP/4/prep "
        "Mika/PROPN/5/pobj",
        "Tomi/NNP/4/nsubj is/VBZ/4/cop a/DT/4/det friend/NN/0/root of/IN/6/case Mika/NNP/4/nmod",
    ],
    "(S (NP Dogs) (VP (VP eat (NP fish)) and (VP sleep (PP in (NP huts)))))": [
        "Dogs/NOUN/5/nsubj eat/VERB/5/conj fish/NOUN/2/dobj and/CCONJ/5/cc sleep/VERB/0/root "
        "in/ADP/5/prep huts/NOUN/6/pobj",
        "Dogs/NOUN/2/nsubj eat/VERB/0/root fish/NOUN/2/obj and/CCONJ/5/cc sleep/VERB/2/conj "
        "in/ADP/7/case huts/NOUN/5/obl",
        "Dogs/NNS/2/nsubj eat/VBP/0/root fish/NN/2/dobj and/CC/2/cc sleep/VBP/2/conj_and "
        "in/IN/5/prep huts/NNS/6/pobj",
    ],
    "(S (NP (NP Mika 's) dog) (VP wants (S (VP to (VP go)))))": [
        "Mika/PROPN/3/nmod:poss 's/PART/1/case dog/NOUN/4/nsubj wants/VERB/0/root "
        "to/PART/6/mark go/VERB/4/xcomp",
        "Mika/NNP/3/poss 's/POS/1/possessive dog/NN/4/nsubj wants/VBZ/0/root to/TO/6/aux "
        "go/VB/4/xcomp",
    ],
    "(S (NP (NP Men) (SBAR (WHNP who) (S (VP came)))) (VP were (VP seen)))": [
        "Men/NOUN/5/nsubj:pass who/PRON/3/nsubj came/VERB/1/acl:relcl were/AUX/5/aux:pass "
        "seen/VERB/0/root",
        "Men/NNS/5/nsubjpass who/WP/3/nsubj came/VBD/1/rcmod were/VBD/5/auxpass seen/VBN/0/root",
    ],
}
CASES = [(sentence, expected) for expected, all_ in SCHEMES.items() for sentence in all_]


@pytest.mark.parametrize(("sentence", "expected"), CASES)
def test_every_scheme_of_arcs_and_tags_gives_the_same_tree(sentence, expected):
    assert tree(sentence) == expected


@pytest.mark.parametrize(("sentence", "expected"), CASES)
def test_labels_are_not_needed(sentence, expected):
    assert tree(sentence, has_labels=False) == expected


def test_a_preposition_of_collapsed_arcs_gets_its_object():
    sentence = "Sleep/VB/0/root in/IN/1/prep huts/NNS/1/prep_in"
    assert tree(sentence) == "(S (VP Sleep (PP in (NP huts))))"


def test_a_corrected_class_changes_the_phrase():
    assert tree("Be/AUX/2/cop light/NOUN/0/root") == "(S (VP Be (NP light)))"
    assert tree("Be/AUX/2/cop light/ADJ/0/root") == "(S (VP Be (ADJP light)))"


def test_without_classes_the_labels_show_the_verb():
    assert (
        tree("Dogs//2/nsubj eat//0/root fish//2/obj .//2/") == "(S (NP Dogs) (VP eat (NP fish))) ."
    )


def test_a_question_word_leaves_the_clause_that_it_depends_on():
    assert (
        tree("What/PRON/6/dobj did/AUX/4/aux he/PRON/4/nsubj try/VERB/0/root to/PART/6/aux "
             "eat/VERB/4/xcomp ?/PUNCT/4/punct")
        == "(SBARQ (WHNP What) (SQ did (NP he) (VP try (S (VP to (VP eat)))))) ?"
    )  # fmt: skip


def test_any_arcs_give_phrases_that_nest():
    words = re.findall(r"\S+", "the dog saw is to not who that and so said 's in it than how oh")
    tags = re.findall(r"\S+", "NOUN VERB AUX ADJ ADV ADP DET PRON CCONJ SCONJ NUM INTJ PUNCT X")
    labels = re.findall(
        r"\S+",
        "nsubj dobj aux cop neg mark case prep pobj obl det poss amod advmod appos relcl acl "
        "advcl ccomp xcomp conj cc prt intj parataxis acomp dep",
    )
    for seed in range(1500):
        size = (random := Random(seed)).randint(1, 8)
        heads = [random.randint(-2, size - 1) for _ in range(size)]
        found = phrases_of(heads, *(random.choices(pool, k=size) for pool in (labels, tags, words)))
        for at, (_, inner) in enumerate(found):
            assert inner, seed
            assert all(inner <= outer or not inner & outer for _, outer in found[at:]), seed
