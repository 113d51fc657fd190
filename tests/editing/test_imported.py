"""What an import brought stays right through edits, or is flagged."""

import pytest

from tests.editing.imported_samples import CONLLU, ELAN, SAMPLES
from tests.formats.kit import Imported
from tests.formats.test_eaf import checked
from xigtedit.model.flags import flag_of

TIMED = pytest.mark.parametrize("name", ["eaf", "flextext", "toolbox"])


@pytest.fixture
def imported(edit):
    def imported(text):
        editor = edit(Imported(text).xml)
        editor.key = editor.file.document.order[0]
        return editor

    return imported


def column(editor, number, sentence=0):
    """One column of the CoNLL-U export, by ID."""
    data, losses = Imported(editor.content).export("conllu")
    assert losses == []
    rows = [line.split("\t") for line in data.decode().split("\n\n")[sentence].split("\n")]
    return {row[0]: row[number] for row in rows if len(row) > 1}


def tokens(editor, sentence=0):
    return {id_: form for id_, form in column(editor, 1, sentence).items() if "-" in id_}


def reasons(editor):
    return [flag.reason for item in editor.network.items.values() if (flag := flag_of(item))]


def through(editor, name):
    """The sentences as they come back from an export."""
    data, _ = Imported(editor.content).export(name)
    assert name != "eaf" or checked(data)
    return Imported(data).sentences


def times(unit):
    return tuple(unit.attributes.get(name) for name in ("start-time", "end-time"))


@pytest.mark.parametrize(
    ("op", "fields", "expected"),
    [
        ("split_item", {"item": "w2", "at": 2}, {"1-3": "Portamelo", "4-5": "dal"}),
        ("split_item", {"item": "w1", "at": 2}, {"1-3": "Portamelo", "4-5": "dal"}),
        ("split_item", {"item": "w4", "at": 1}, {"1-2": "Portamelo", "3-5": "dal"}),
        ("insert_item", {"item": "w1", "text": "glie"}, {"1-3": "Portagliemelo", "4-5": "dal"}),
        ("insert_item", {"item": "w2", "text": "su"}, {"1-2": "Portamelo", "4-5": "dal"}),
        ("insert_item", {"item": "w3", "text": "x"}, {"1-2": "Portamelo", "3-5": "dal"}),
        ("set_text", {"item": "w1", "text": "Dam"}, {"1-2": "Dammelo", "3-4": "dal"}),
        (
            "set_text",
            {"item": "p1", "text": "Portamelo del medico, e tu no."},
            {"1-2": "Portamelo", "3-4": "del"},
        ),
        (
            "set_text",
            {"item": "p1", "text": "Portamelo da il medico, e tu no."},
            {"1-2": "Portamelo"},
        ),
        ("merge_items", {"items": ["w3", "w4"]}, {"1-2": "Portamelo"}),
        ("delete_item", {"item": "w4", "choice": "delete"}, {"1-2": "Portamelo"}),
        ("move_item", {"item": "w2", "by": 1}, {"1-2": "dal", "3-4": "Portamelo"}),
        ("move_item", {"item": "w1", "by": 1}, {"1-2": "meloPorta", "3-4": "dal"}),
        ("move_item", {"item": "w5", "by": -1}, {"1-2": "Portamelo", "4-5": "dal"}),
    ],
)
def test_a_multiword_token_follows_its_words(imported, op, fields, expected):
    editor = imported(CONLLU)
    editor.do(op, **fields)
    if op == "merge_items":  # it has two heads now, of which CoNLL-U holds one
        editor.do("delete_item", item="w-ds4")
    assert tokens(editor) == expected
    assert editor["w-multiword"] == list(expected.values())
    assert {problem.code for problem in editor.problems} <= {"flag", "no-head"}


def test_a_token_outlives_its_first_word(imported):
    editor = imported(CONLLU)
    editor.do("split_item", item="w2", at=2)
    editor.do("delete_item", item="w1", choice="delete")
    assert (tokens(editor)["1-2"], column(editor, 9)["1-2"]) == ("melo", "Said=fast")


def test_a_note_on_a_token_that_is_gone_is_kept_and_flagged(imported):
    editor = imported(CONLLU)
    editor.do("set_text", item="p1", text="Porta melo dal medico, e tu no.")
    assert (editor["w-multiword"], editor["w-multiword_b"]) == (["dal"], ["Said=fast"])
    assert reasons(editor) == ["regrouped"]


def test_a_token_that_differs_from_the_sentence_is_reported(imported):
    editor = imported(CONLLU)
    assert editor.problems == []
    editor.do("set_text", item="w-multiword2", text="del")
    assert [problem.code for problem in editor.problems] == ["multiword-mismatch"]


def test_a_contraction_is_not_torn_apart(imported):
    editor = imported(CONLLU)
    assert "part of “dal”" in editor.refuses("merge_items", items=["w4", "w5"])
    assert "words of “dal”" in editor.refuses("split_igt", item="w4")


def test_enhanced_dependencies_are_renumbered_in_the_editor_too(imported):
    editor = imported(CONLLU)
    editor.do("insert_item", item="w1", text="Ora", before=True)
    assert editor["w-enhanced-dependencies"][:7] == [
        *("0:root", "2:obj", "6:case", "6:det", "2:obl:da", "9.1:punct", "9.1:cc")
    ]
    assert (column(editor, 8)["9.1"], column(editor, 9)["9.1"]) == ("2:conj", "CopyOf=2")


def test_enhanced_dependencies_follow_a_merge_a_new_head_and_a_deletion(imported):
    editor = imported(CONLLU)
    editor.do("merge_items", items=["w1", "w2"])
    editor.do("set_head", tier="w-ds", dep="w3", head="w1", label="mark")
    assert editor["w-enhanced-dependencies"][:3] == ["0:root", "1:mark", "4:det"]
    editor.do("delete_item", item="w5", choice="delete")
    assert editor["w-enhanced-dependencies"][:3] == ["0:root", "1:mark", "_"]
    assert "w-enhanced-dependencies4" in editor.flagged


def test_an_enhanced_dependency_that_cannot_follow_its_arc_is_flagged(imported):
    editor = imported(CONLLU)
    editor.do("set_head", tier="w-ds", dep="w5", head="w2")
    assert reasons(editor) == ["rewired"]


def test_enhanced_dependencies_survive_a_merge_and_a_split_of_sentences(imported):
    editor = imported(CONLLU)
    before = column(editor, 8, 1)
    editor.do("merge_igts")
    assert [column(editor, 8)[id_] for id_ in ("2", "11", "12", "14")] == [
        *("1:obj", "0:root", "14:case", "11:obl")
    ]
    editor.do("split_igt", item="w12")
    assert (column(editor, 8, 1), tokens(editor, 1)) == (before, {"2-3": "al"})
    assert editor.content.count(b"newdoc") == 1


@pytest.mark.parametrize(
    ("op", "fields", "text", "empty"),
    [
        ("insert_item", {"item": "w9", "text": "poi"}, "e tu poi no.", "8.1"),
        ("insert_item", {"item": "w9", "text": "poi", "before": True}, "e tu poi no.", "9.1"),
        ("move_item", {"item": "w9", "by": 1}, "e tu no.", "9.1"),
        ("set_text", {"item": "w9", "text": "porta"}, "e tu porta no.", None),
    ],
)
def test_an_empty_node_keeps_its_place(imported, op, fields, text, empty):
    editor = imported(CONLLU)
    editor.do(op, **fields)
    assert editor["p"] == [f"Portamelo dal medico, {text}"]
    assert [id_ for id_ in column(editor, 1) if "." in id_] == [empty] * bool(empty)
    assert column(editor, 8)["7"] == f"{empty or 9}:cc"


@TIMED
def test_merged_sentences_run_from_the_first_start_to_the_last_end(imported, name):
    editor = imported(SAMPLES[name].replace("Ben", "Ana") if name != "eaf" else ELAN)
    editor.do("merge_igts")
    assert (times(through(editor, name)[0]), editor.flagged) == (("0", "4000"), set())


@pytest.mark.parametrize("name", ["flextext", "toolbox"])
def test_a_second_speaker_is_flagged_and_comes_back_with_a_split(imported, name):
    editor = imported(SAMPLES[name])
    assert editor.do("merge_igts").flagged == ("p1",)
    assert "said by Ana and Ben" in editor.problems[0].message
    editor.do("split_igt", item="w3")
    assert [s.attributes["speaker"] for s in through(editor, name)] == ["Ana", "Ben"]


def test_a_merge_with_a_sentence_without_times_is_flagged(imported):
    editor = imported(SAMPLES["toolbox"].replace("\\ELANBegin 2.500\n\\ELANEnd 4.000\n", ""))
    editor.do("merge_igts")
    assert (times(editor.network.igt), reasons(editor)) == (("0", "2000"), ["speakers", "times"])


def test_a_sentence_is_split_where_its_words_meet(imported):
    editor = imported(ELAN)
    editor.do("split_igt", item="w2")
    assert [*map(times, through(editor, "eaf")[:2])] == [("0", "800"), ("800", "2000")]
    assert editor.flagged == set()


def test_without_times_of_words_the_place_of_a_split_is_a_flagged_guess(imported):
    editor = imported(SAMPLES["toolbox"])
    editor.do("split_igt", item="w2")
    assert [*map(times, through(editor, "toolbox")[:2])] == [("0", "800"), ("800", "2000")]
    assert [reasons(editor) for _ in editor.each_igt()] == [["estimated"], ["estimated"], []]


@pytest.mark.parametrize(
    ("op", "fields", "tier", "edges"),
    [
        ("merge_items", {"items": ["w1", "w2"]}, "w", [("0", "2000")]),
        ("merge_items", {"items": ["m2", "m3"]}, "m", [("0", "800"), ("800", "2000")]),
        ("split_item", {"item": "w2", "at": 4}, "w", [("800", "1500"), ("1500", "2000")]),
        ("split_item", {"item": "m3", "at": 1}, "m", [("1500", None), (None, "2000")]),
        ("segment", {"item": "m3", "text": "m-i"}, "m", [("1500", None), (None, "2000")]),
    ],
)
def test_words_and_morphemes_share_and_join_their_times(imported, op, fields, tier, edges):
    editor = imported(ELAN)
    editor.do(op, **fields)
    assert [*map(times, editor.network.tiers[tier].items[-2:])] == edges
    assert Imported(editor.content).export("eaf")[1] == []


def test_a_new_word_shares_the_time_of_the_one_before_it(imported):
    editor = imported(ELAN)
    editor.do("insert_item", item="w1", text="sa")
    words = through(editor, "eaf")[0].words
    assert [*map(times, words)] == [("0", None), (None, "800"), ("800", "2000")]


def test_a_timed_word_that_is_moved_is_flagged(imported):
    editor = imported(ELAN)
    editor.do("move_item", item="w1", by=1)
    assert "reordered" in reasons(editor)


@pytest.mark.parametrize(
    ("op", "fields"), [("merge_igts", {}), ("duplicate_igt", {}), ("split_igt", {"item": "w2"})]
)
def test_a_row_keeps_its_own_times(imported, op, fields):
    editor = imported(ELAN)
    editor.do(op, **fields)
    data, _ = Imported(editor.content).export("eaf")
    assert [a.text for a in checked(data)["free"].iter("ANNOTATION_VALUE")] == [
        "The dog ran.",
        "Here?",
    ]
    assert all(b'TIME_VALUE="%d"' % time in data for time in (100, 1900, 2600, 3900))


def test_a_stem_that_takes_in_an_affix_is_a_stem(imported):
    editor = imported(SAMPLES["flextext"])
    editor.key = editor.file.document.order[1]
    editor.do("merge_items", items=["m2", "m3"])
    assert editor.written("m", "type") == ["stem", "stem"]
