"""What a program suggested follows every correction, and what a person decided stays."""

from random import Random

import pytest

from tests.editor import Editor, bracketed
from tests.igts import glossed, tier
from xigtedit.editing.apply import apply, guard
from xigtedit.editing.commands import IGT_COMMANDS
from xigtedit.editing.commands.base import from_json
from xigtedit.enrich.steps import Setting, enriched
from xigtedit.errors import Question, Refusal
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.flags import flag_of
from xigtedit.model.network import Network
from xigtedit.model.suggestions import is_guess, is_suggested

PASSIVE = "The cat was seen by the dog."


def plain(sentence, glosses, translation, style="spans"):
    translations = [{"alignment": "p1", "text": translation}]
    more = [tier("t", "translations", translations, alignment="p")]
    return glossed(sentence, glosses, style=style, more=more)


SAW = plain("mbwa a-li-mw-ona paka", "dog 3SG-PST-3SG-see cat", "The dog saw the cat.")


@pytest.fixture
def editor(edit):
    editor = edit(SAW)
    editor.do("enrich")
    return editor


def links(editor):
    return set(zip(editor["a.source"], editor["a.target"], strict=True))


def link_of(editor, word):
    return editor.network.members("a")[editor["a.source"].index(word)]


def root(editor, tier="w-ds"):
    return editor[f"{tier}.dep"][editor[f"{tier}.head"].index("")]


def outdated(editor):
    return {tier.id for tier in editor.network.igt.tiers if flag_of(tier)}


def test_a_new_translation_is_linked_and_projected_anew_with_no_flag(editor):
    editor.do("set_text", item="t1", text=PASSIVE)
    assert not editor.flagged | outdated(editor)
    editor.do("enrich")
    assert links(editor) >= {("cat", "cat"), ("seen", "see"), ("dog", "dog")}
    assert editor["tw"] == PASSIVE[:-1].split()
    assert root(editor) == "a-li-mw-ona"
    assert not editor.problems


@pytest.mark.parametrize("choice", ["delete", "keep", "flag", ["split", "delete"]])
def test_an_answer_to_a_question_that_is_no_longer_asked_is_accepted(editor, choice):
    editor.do("set_text", item="t1", text="Some birds", choice=choice)
    editor.do("enrich")
    assert (editor["tw"], editor.flagged) == (["Some", "birds"], set())


def test_a_word_with_only_suggestions_is_deleted_without_a_question(edit):
    editor = edit(plain("mbwa a-li-mw-ona paka sa", "dog 3SG-PST-3SG-see cat", "A dog saw a cat."))
    editor.do("enrich")
    editor.do("set_text", item="p1", text="mbwa a-li-mw-ona paka")
    assert "delete" in editor.asks("set_text", item="p1", text="mbwa a-li-mw-ona")


def test_a_confirmed_link_follows_its_word(editor):
    editor.do("confirm", items=[link := link_of(editor, "dog")])
    editor.do("set_text", item="t1", text=PASSIVE)
    editor.do("enrich")
    assert (link_of(editor, "dog"), editor.flagged) == (link, set())
    assert links(editor) >= {("cat", "cat"), ("seen", "see"), ("dog", "dog")}
    assert not is_suggested(editor.network.items[link])


def test_a_confirmed_link_whose_word_has_gone_is_flagged_and_steers_nothing(editor):
    editor.do("confirm", items=[link := link_of(editor, "dog")])
    editor.do("set_text", item="t1", text="The cat saw a lion.")
    editor.do("enrich")
    assert editor.flagged == {link}
    assert ("cat", "cat") in links(editor)


def test_a_deleted_link_does_not_return_and_the_others_are_kept_up(editor, tmp_path):
    editor.do("delete_item", item=link_of(editor, "saw"))
    editor.do("set_text", item="t1", text="Yesterday the dog saw the cats.")
    (path := tmp_path / "saved.xml").write_bytes(editor.content)
    reopened = Editor(path, tmp_path / "elsewhere")
    reopened.do("enrich")
    assert links(reopened) == {("dog", "dog"), ("cats", "cat")}
    reopened.do("link", tier="a", source=reopened.network.members("tw")[3], target="g5")
    assert b"xigtedit-rejected" not in reopened.content
    reopened.file.close()


def test_a_link_that_version_0_1_lacks_counts_as_rejected(edit):
    ends = {"source": "tw2", "target": "g1", "xigtedit-suggested": "align"}
    made = '<metadata><meta type="data-provenance" source="xigtedit" method="align" links="2"/>'
    old = tier("a", "bilingual-alignments", [ends], source="tw", target="g")
    old = old.replace(">", f">{made}</metadata>", 1)
    editor = edit(glossed("mika tolu", "dog run", "The dog runs", more=[old]))
    for _ in range(2):
        editor.do("enrich", steps=["align"])
        assert links(editor) == {("dog", "dog")}


def test_a_moved_link_steers_the_others_and_an_added_one_takes_none_away(edit):
    editor = edit(plain("mika mika tolu", "dog dog go", "A dog and a dog went away."))
    editor.do("enrich")
    editor.do("set_reference", item="a1", attribute="target", expression="g2")
    editor.do("link", tier="a", source="tw7", target="g3")
    editor.do("enrich")
    pairs = set(zip(editor.written("a", "source"), editor.written("a", "target"), strict=True))
    assert pairs == {("tw2", "g2"), ("tw5", "g1"), ("tw6", "g3"), ("tw7", "g3")}


def test_a_deleted_class_arc_or_phrase_does_not_return(editor):
    phrase = editor.network.members("tw-ps")[editor["tw-ps"].index("VP")]
    for item in ("w-pos1", "w-ds1", phrase):
        editor.do("delete_item", item=item)
    before = editor["w-pos"], editor["w-ds"], bracketed(editor, "tw-ps")
    editor.do("enrich")
    assert (editor["w-pos"], editor["w-ds"], bracketed(editor, "tw-ps")) == before
    assert before[2] == "(S (NP The dog) saw (NP the cat))"
    assert [problem.code for problem in editor.problems] == ["no-head"]


def test_suggested_trees_take_in_a_new_word(editor):
    editor.do("set_text", item=editor.network.members("w-ps")[editor["w-ps"].index("S")], text="IP")
    editor.do("set_text", item="p1", text="mbwa mkubwa a-li-mw-ona paka")
    editor.do("enrich")
    assert "mkubwa" in editor["w-ds.dep"]
    [problem] = [problem for problem in editor.problems if problem.code == "not-in-tree"]
    assert problem.fix.label == "Put it under “IP”"
    editor.do("set_text", item="p1", text="mbwa a-li-mw-ona paka")
    editor.do("set_text", item="p1", text="mbwa a-li-mw-ona sa paka")
    editor.do("enrich")
    assert "sa" in bracketed(editor, "w-ps").replace("(", " ").split()
    assert bracketed(editor, "w-ps").startswith("(IP")


def test_confirmed_trees_have_a_problem_that_names_a_new_word_and_a_fix(editor):
    editor.do("confirm")
    editor.do("set_text", item="p1", text="mbwa mkubwa a-li-mw-ona paka")
    editor.do("enrich")
    problems = [problem for problem in editor.problems if "“mkubwa”" in problem.message]
    assert {problem.code for problem in problems} >= {"no-head", "not-in-tree"}
    editor.do("repair", fix="attach")
    assert "mkubwa" in editor["w-ds.dep"]
    assert "mkubwa" in bracketed(editor, "w-ps")
    assert not [problem for problem in editor.problems if problem.fix]


def test_a_corrected_arc_of_the_translation_reaches_its_phrases_and_both_projections(edit):
    glosses = "dog see-PST cat with stick"
    editor = edit(plain("mika tolu-mi sa ka nuvo", glosses, "Dogs saw cats with sticks."))
    editor.do("enrich")
    for head, word, shape in [("tw3", "sa", "(NP (NP {}) (PP"), ("tw2", "tolu-mi", "(NP {}) (PP")]:
        editor.do("set_head", tier="tw-ds", dep="tw4", head=head, label="prep")
        editor.do("enrich")
        assert f"saw {shape.format('cats')}" in bracketed(editor, "tw-ps")
        assert f"tolu-mi {shape.format('sa')}" in bracketed(editor, "w-ps")
        assert word in editor["w-ds.head"][3:]


def test_a_phrase_that_is_moved_up_leaves_the_others_as_they_were(edit):
    editor = edit(plain("mika", "dog", "Dogs have seen the cats of kings."))
    editor.do("enrich")
    nodes = dict(zip(editor["tw-ps"], editor.network.members("tw-ps"), strict=True))
    editor.do("move_node", node=nodes["PP"], parent=nodes["S"])
    editor.do("enrich")
    expected = "(S (NP Dogs) (VP have (VP seen (NP the cats))) (PP of (NP kings)))"
    assert bracketed(editor, "tw-ps") == expected


def test_a_confirmed_tree_is_flagged_when_what_it_came_from_changes(editor):
    editor.do("confirm")
    editor.do("set_head", tier="tw-ds", dep="tw5", head="tw2")
    editor.do("enrich")
    assert outdated(editor) == {"tw-ps", "w-ds"}


def test_a_class_and_its_leaf_are_one_fact(editor):
    leaf = editor.network.members("w-ps")[editor["w-ps.alignment"].index("paka")]
    editor.do("set_text", item="w-pos3", text="PROPN")
    assert editor.network.text(leaf) == "PROPN"
    editor.do("set_text", item=leaf, text="ADV")
    editor.do("enrich")
    assert (editor["w-pos"][2], editor.network.text(leaf)) == ("ADV", "ADV")
    assert not is_suggested(editor.network.items["w-pos3"])


def test_a_person_s_division_of_the_translation_stays(editor):
    editor.do("merge_items", items=["tw4", "tw5"])
    editor.do("enrich")
    assert editor["tw"] == ["The", "dog", "saw", "the cat"]


def test_without_grounds_the_suggestions_go_and_the_step_says_why(editor):
    editor.do("set_text", item="t1", text="Der Hund hat die Katze nicht gesehen.")
    assert "not in English" in editor.do("enrich").summary
    assert not editor["tw-ds"] + editor["w-ps"]


def test_without_any_link_the_glosses_give_the_trees(editor):
    editor.do("set_text", item="t1", text="Never mind!")
    editor.do("enrich")
    assert (links(editor), root(editor)) == (set(), "a-li-mw-ona")


def test_a_translation_that_runs_over_two_lines_has_one_tree(edit):
    lines = [{"alignment": "p1", "text": text} for text in ("Dogs saw the", "old cats.")]
    editor = edit(glossed("mika", "dog", more=[tier("t", "translations", lines, alignment="p")]))
    editor.do("enrich")
    assert bracketed(editor, "tw-ps") == "(S (NP Dogs) (VP saw (NP the old cats)))"


def test_a_suggested_gloss_goes_with_the_form_that_it_was_for(edit):
    editor = edit(glossed("mika tolu"))
    editor.do("analyse_word", word="w1", text="mika", glosses=["dog"], suggested=True)
    editor.do("set_text", item="w1", text="nuvo")
    assert (editor["g"], editor.flagged) == ([], set())


def by_intent(method, made):
    record = f'<meta type="data-provenance" source="intent" method="{method}"/>'
    return made.replace(">", f"><metadata>{record}</metadata>", 1)


def intent_example():
    ends = [{"source": f"tw{n}", "target": f"g{n}"} for n in (1, 2, 3)]
    classes = [{"alignment": f"w{n}", "text": tag} for n, tag in enumerate("NVN", 1)]

    def arcs(on):
        items = [{"dep": f"{on}{n}", "head": n != 2 and f"{on}2"} for n in (1, 2, 3)]
        return tier(f"{on}-ds", "dependencies", items, dep=on, head=on)

    more = [
        by_intent("heur", tier("a", "bilingual-alignments", ends, source="tw", target="g")),
        by_intent("projection", tier("w-pos", "pos", classes, alignment="w")),
        by_intent("stanford-parser", arcs("tw")),
        by_intent("projection", arcs("w")),
    ]
    return glossed("mika sa tolu", "dog cat see", "Dogs see cats", more=more)


def test_tiers_of_intent_are_flagged_when_outdated_and_redone_only_on_request(edit):
    editor = edit(intent_example())
    editor.do("enrich", steps=["align", "pos", "project"])
    assert (editor["w-pos"], root(editor)) == ([*"NVN"], "sa")
    editor.do("set_text", item="w-pos1", text="NAME")
    editor.do("set_text", item="w1", text="mikka")
    assert not outdated(editor)
    editor.do("set_reference", item="a2", attribute="target", expression="g3")
    editor.do("set_reference", item="a3", attribute="target", expression="g2")
    assert (outdated(editor), root(editor)) == ({"w-pos", "w-ds"}, "sa")
    editor.do("enrich", steps=["project"])
    assert (outdated(editor), root(editor)) == (set(), "tolu")
    assert editor["w-pos"] == ["NAME", "NOUN", "VERB"]


def test_a_new_translation_outdates_all_that_intent_derived_and_asks_nothing(edit):
    editor = edit(intent_example())
    editor.do("set_text", item="t1", text="Cats see")
    assert (outdated(editor), editor.flagged) == ({"a", "tw-ds", "w-pos", "w-ds"}, set())
    editor.do("enrich", steps=["project"])
    assert (outdated(editor), links(editor)) == (set(), {("Cats", "cat"), ("see", "see")})


def test_a_moved_link_flags_the_trees_of_a_real_file(edit, corpora):
    editor = edit((corpora / "xigt/intent-ds-cycle-test.xml").read_bytes())
    editor.key = editor.file.document.order[0]
    editor.do("set_reference", item="a1", attribute="target", expression="g1")
    assert outdated(editor) == {"w-ps", "w-ds"}
    editor.do("enrich", steps=["project"])
    assert not outdated(editor)
    assert not [p for p in editor.problems if p.tier in ("w-ds", "w-ps")]


NOUNS, VERBS = ["dog", "cat", "man", "bread"], ["see", "buy", "hit"]
CLAUSES = [
    "The {0} {v}s the {1}",
    "A {1} was {v}ed by the big {0}",
    "She didn't {v} {1}s",
    "{0}s {v}, and the {1} sleeps",
    "(lit. the {0})",
]


def random_translation(random):
    clauses = random.sample(CLAUSES, random.randint(1, 2))
    nouns = random.choices(NOUNS, k=2)
    return " ".join(c.format(*nouns, v=random.choice(VERBS)) for c in clauses) + "."


def random_example(random):
    glosses = [*random.choices(NOUNS, k=2), f"{random.choice(VERBS)}-PST", "big"]
    words = [f"w{n}ka" + "-mi" * ("-" in gloss) for n, gloss in enumerate(glosses)]
    return read_igt(plain(" ".join(words), " ".join(glosses), random_translation(random)), "i1")


def text_edit(random, network):
    word, gloss = (random.choice(network.members(tier) or ["none"]) for tier in "wg")
    return random.choice(
        [
            {"op": "set_text", "item": "t1", "text": random_translation(random)},
            {"op": "set_text", "item": "t1", "text": network.text("t1").replace(" ", "", 1)},
            {"op": "set_text", "item": "t1", "text": "Soon " + network.text("t1")},
            {"op": "set_text", "item": gloss, "text": random.choice([*NOUNS, *VERBS, "3SG"])},
            {"op": "set_text", "item": word, "text": "nuvo"},
            {"op": "insert_item", "item": word, "text": "sa"},
            {"op": "delete_item", "item": word, "choice": "delete"},
            {"op": "move_item", "item": word, "by": 1},
            {"op": "merge_items", "items": network.members("w")[:2]},
        ]
    )


def decision(random, network):
    def pick(*tiers):
        tier = random.choice(tiers)
        return random.choice((tier in network.tiers and network.members(tier)) or ["none"])

    side = random.choice(["w", "tw"])
    anything = pick("a", f"{side}-pos", f"{side}-ds", f"{side}-ps")
    return random.choice(
        [
            {"op": "confirm", "items": [anything]},
            {"op": "delete_item", "item": anything},
            {"op": "set_text", "item": pick(f"{side}-pos", f"{side}-ps"), "text": "MINE"},
            {"op": "link", "tier": "a", "source": pick("tw"), "target": pick("g")},
            {"op": "set_head", "tier": f"{side}-ds", "dep": pick(side), "head": pick(side)},
            {"op": "move_node", "node": pick(f"{side}-ps"), "parent": pick(f"{side}-ps")},
        ]
    )


def edited(igt, fields):
    return apply(igt, from_json({"igt": "i1", **fields}, IGT_COMMANDS)).igt


def said(igt):
    """What each tier says, with items named by their places and not by their ids."""
    network = Network(igt)

    def item(key):
        edges = [
            (name, network.position(to)) for name, to in network.edges(key) if name != "children"
        ]
        below = [item(child) for child in network.targets(key, "children")]
        return network.text(key), sorted(edges), below, flag_of(network.items[key])

    return {t.id: sorted(repr(item(i.key)) for i in t.items) for t in igt.tiers if t.items}


def test_with_nothing_confirmed_editing_then_enriching_is_enriching_from_scratch():
    for seed in range(40):
        random = Random(seed)
        bare = random_example(random)
        full = enriched(bare, Setting())[0]
        for _ in range(4):
            command = text_edit(random, Network(bare))
            try:
                bare = edited(bare, command)
            except (Refusal, Question):
                continue
            full = enriched(edited(full, command), Setting())[0]
            assert said(full) == said(enriched(bare, Setting())[0]), (seed, command)


def test_enriching_changes_nothing_that_is_confirmed_and_twice_is_once():
    for seed in range(30):
        random = Random(seed)
        current = enriched(random_example(random), Setting())[0]
        for _ in range(8):
            command = random.choice([text_edit, decision, decision])(random, Network(current))
            try:
                before = Network(edited(current, command))
            except (Refusal, Question):
                continue
            current = enriched(before.igt, Setting())[0]
            guard(before, after := Network(current))
            for key, item in before.items.items():
                if not is_guess(before.tier_of(key), item):
                    assert (after.items[key], after.text(key)) == (item, before.text(key)), seed
                    for end in {"source", "target", "dep", "head"} & item.attributes.keys():
                        assert after.selection(key, end) == before.selection(key, end), seed
            assert enriched(current, Setting())[0] == current, (seed, command)
