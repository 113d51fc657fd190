"""What a person has corrected in some IGTs teaches the suggestions for the others."""

import subprocess
import sys

import pytest

from tests.igts import arcs, corpus, glossed, links, tags, tier
from tests.lessons import OWN_ARCS, OWN_TAGS, corrected, fresh
from xigtedit.enrich.corrections.parser import cheapest_tree
from xigtedit.workspace.corrected import corrected_kinds, teachers, unenriched

BY_RULES = ["NOUN", "NOUN", "ADP", "VERB"]
PARSED = tier("tw-ds", "dependencies", [{"dep": "tw1"}], dep="tw", head="tw")
INTENT = '<metadata><meta type="data-provenance" source="intent" method="projection"/></metadata>'


def enrich(editor, *steps):
    editor.do("enrich", steps=steps or ["pos", "project"])
    return editor


def tree(editor, id_="w-ds"):
    ends = (editor.written(id_, end) for end in ("dep", "head"))
    rows = zip(*ends, editor[id_], strict=True)
    return sorted((int(dep[1:]), int((head or "w0")[1:]), label) for dep, head, label in rows)


def marked(igt, mark):
    for id_ in ("pos", "ds"):
        for number in range(1, 5):
            igt = igt.replace(f'id="{id_}{number}"', f'id="{id_}{number}" {mark}')
    return igt


def by_intent(igt):
    return igt.replace('type="pos" alignment="w">', f'type="pos" alignment="w">{INTENT}')


def test_classes_heads_and_relations_follow_the_files_own_even_without_a_translation(edit):
    editor = enrich(edit(fresh(), *corrected()))
    assert (editor["w-pos"], tree(editor)) == (list(OWN_TAGS), list(OWN_ARCS))
    assert not editor.problems


def test_a_second_run_changes_nothing(edit):
    editor = edit(fresh(), *corrected(), fresh(id_="i10"))
    editor.do("enrich", igt=None, steps=["pos", "project"])
    once = editor.content
    editor.do("enrich", igt=None, steps=["pos", "project"])
    assert editor.content == once
    assert b"ground" in once.split(b'"i10"')[1]


def test_arcs_without_labels_teach_only_heads(edit):
    editor = enrich(edit(fresh(), *corrected(triples=[(d, h, "") for d, h, _ in OWN_ARCS])))
    assert [head for _, head, _ in tree(editor)] == [4, 3, 0, 3]
    assert tree(editor)[2] == (3, 0, "root")


def test_a_persons_classes_and_arcs_stay_and_the_rest_makes_one_tree_with_them(edit):
    own = [tags("name", "", "", "", id_="w-pos"), arcs((4, 0, "main"))]
    editor = enrich(edit(fresh(more=own), *corrected()))
    assert editor["w-pos"] == ["name", *OWN_TAGS[1:]]
    assert [head for _, head, _ in tree(editor, "ds")][1:] == [3, 4, 0]
    assert [label for *_, label in tree(editor, "ds") if label in ("top", "main")] == ["main"]


def test_one_sentence_in_penn_tags_gives_them_for_classes_that_it_lacks(edit):
    lesson = glossed("mika tolu-mi", "dog go-PST", id_="i2", more=[tags("NN", "VBD")])
    assert enrich(edit(fresh(), lesson), "pos")["w-pos"] == ["NN", "NN", "IN", "VBD"]


@pytest.mark.parametrize(
    "guessed", [lambda igt: marked(igt, 'xigtedit-suggested="pos"'), by_intent]
)
def test_guesses_teach_nothing(edit, guessed):
    assert enrich(edit(fresh(), *map(guessed, corrected())), "pos")["w-pos"] == BY_RULES


def test_intents_classes_teach_once_they_are_confirmed(edit):
    lessons = (marked(by_intent(igt), 'xigtedit-confirmed="yes"') for igt in corrected())
    assert enrich(edit(fresh(), *lessons), "pos")["w-pos"] == list(OWN_TAGS)


def test_a_single_correction_teaches_about_its_word_and_leaves_the_others_to_the_rules(edit):
    [lesson, *_] = corrected(("", "", "CASE", ""), [])
    assert enrich(edit(fresh(), lesson), "pos")["w-pos"] == ["NOUN", "NOUN", "CASE", "VERB"]


@pytest.mark.parametrize("arc", [(3, 4, "particle"), (3, 2, "marker")])
def test_so_does_a_single_arc(edit, arc):
    def projected(*lessons):
        editor = edit(fresh(translation="Trala", more=[PARSED]), *lessons)
        return tree(enrich(editor, "align", "pos", "project"))

    usual, [lesson, *_] = projected(), corrected((), [arc])
    assert usual[2] == (3, 2, "case")
    assert projected(lesson) == [*usual[:2], arc, usual[3]]


def test_another_languages_word_order_is_not_imposed(edit):
    def spoken(igt, name):
        meta = f'<metadata><meta type="language" name="{name}"/></metadata>'
        return igt.replace(">", f">{meta}", 1)

    lessons = [spoken(igt, "Mika") for igt in corrected(BY_RULES)]
    other = spoken(glossed("hiru-mi kuli", "sing-PST bird"), "Tolu")
    assert [head for _, head, _ in tree(enrich(edit(other, *lessons)))] == [0, 1]


def test_the_best_arcs_make_one_tree_and_cross_only_for_good_reason():
    assert cheapest_tree(3, [(0, 0, 1), (0, 1, 0), (0, 2, -1), (1, 1, -1), (2, 1, 2)], {}) == [
        1,
        2,
        -1,
    ]
    for cost, head in ((1, 2), (5, 3)):
        assert cheapest_tree(4, [(0, 1, 3), (cost, 1, 2)], {0: 2, 2: -1, 3: 2})[1] == head
    assert cheapest_tree(3, [], {1: -1}) == [1, -1, 1]


def translated(glosses, translation, id_="i1", more=()):
    sentence = " ".join("-".join("ka" for _ in word.split("-")) for word in glosses.split())
    return glossed(sentence, glosses, translation, id_=id_, more=more)


def rejecting(word, gloss):
    meta = f'<metadata><meta type="xigtedit-rejected" items="{word} {gloss}"/></metadata>'
    return links().replace(">", f">{meta}", 1)


def linked(editor):
    return dict(zip(editor["a.source"], editor["a.target"], strict=True))


def test_a_persons_link_is_made_elsewhere_too(edit):
    asked = translated("calabash old fall", "The gourd and the pot and the lid fell")
    assert "gourd" not in linked(enrich(edit(asked), "align"))
    lesson = translated("calabash", "A gourd", "i2", [links(("tw2", "g1"))])
    assert linked(enrich(edit(asked, lesson), "align"))["gourd"] == "calabash"


def test_one_rejection_stops_a_guess_and_two_stop_a_rule(edit):
    asked = translated("hound boat-LOC bark", "dog barks in boat")
    guess = translated("hound", "dog", "i2", [rejecting("tw1", "g1")])
    rule = [translated("LOC", "in", f"i{n}", [rejecting("tw1", "g1")]) for n in (3, 4)]
    same = [translated("boat", "boat", f"i{n}", [rejecting("tw1", "g1")]) for n in (5, 6)]
    assert {*linked(enrich(edit(asked), "align"))} == {"dog", "barks", "in", "boat"}
    assert {*linked(enrich(edit(asked, guess, rule[0]), "align"))} == {"barks", "in", "boat"}
    assert {*linked(enrich(edit(asked, guess, *rule, *same), "align"))} == {"barks", "boat"}


def test_corrections_are_found_without_parsing():
    [igt, *_] = corrected()
    assert corrected_kinds(igt) == "arcs classes"
    assert corrected_kinds(by_intent(igt)) == "arcs"
    assert corrected_kinds(suggested := marked(igt, 'xigtedit-suggested="pos"')) == ""
    assert corrected_kinds(tier("x", "pos", []) + rejecting("tw1", "g1")) == "links"
    assert 'type="pos"' not in unenriched(suggested)
    assert 'type="glosses"' in unenriched(suggested)


def test_many_corrections_of_one_kind_do_not_crowd_out_a_few_of_another():
    chosen = teachers((f"i{n}", "arcs" if n == 1 else "classes") for n in range(5000))
    assert "i1" in chosen
    assert len(chosen) == 501


def test_a_file_without_corrections_is_enriched_without_numpy(write):
    code = (
        "import sys, xigtedit; corpus = xigtedit.Corpus(sys.argv[1]);"
        "corpus.apply({'op': 'enrich', 'steps': ['align', 'pos']}); print('numpy' in sys.modules)"
    )
    path = write(corpus(fresh(translation="A bird sang in the forest.")).encode())
    assert subprocess.check_output([sys.executable, "-c", code, path], text=True).strip() == "False"
