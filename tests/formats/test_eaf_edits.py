"""After an edit, an ELAN file has the same tiers, and only what was edited differs."""

import pytest
from lxml import etree

from tests.formats.kit import Imported
from tests.formats.test_eaf_properties import facts
from tests.formats.test_eaf_return import back, values
from tests.formats.test_eaf_shapes import FREE, SHAPES, TIMED, WORDS, analysis, eaf, said

ENGLISH = ["The dog ran.", "He is at the house."]


@pytest.fixture
def imported(edit):
    return lambda *tiers, **roles: edit(Imported(eaf(*tiers), roles=roles).xml)


def two(start=1000):
    return ("tx", "top", "", [(0, 900, "mika tolumi"), (start, 1900, "sa nemi")])


def timed(root, tier):
    times = {own.get("TIME_SLOT_ID"): own.get("TIME_VALUE") for own in root.iter("TIME_SLOT")}
    return [
        (*(int(times[own.get(f"TIME_SLOT_REF{n}")]) for n in (1, 2)), own[0].text)
        for own in root.xpath(f'TIER[@TIER_ID="{tier}"]/*/*')
    ]


def names(root):
    return set(root.xpath("TIER/@TIER_ID"))


@pytest.mark.parametrize(
    ("start", "span", "remarks"),
    [
        (1000, (900, 1000), []),
        (
            900,
            (1900, 3900),
            ["“kota” has no time, and there is no pause where it stands. It is put at 0:01."],
        ),
    ],
)
def test_a_new_sentence_goes_into_the_first_pause(imported, start, span, remarks):
    editor = imported(two(start), ("ft", "one", "tx", ENGLISH))
    editor.do("new_igt", id="new")
    editor.key = "new"
    editor.do("set_text", item="p1", text="kota")
    root, losses = back(editor)
    assert (names(root), losses) == ({"tx", "ft"}, remarks)
    assert timed(root, "tx") == sorted([*two(start)[3], (*span, "kota")])


def test_a_new_translation_stops_where_its_neighbour_on_a_top_level_tier_begins(imported):
    editor = imported(two(), ("free", "top", "", [(800, 1900, ENGLISH[1])]), free="translation")
    editor.do("add_tier", type="translations", parents={"alignment": "p"}, id="t")
    editor.do("annotate", tier="t", target="p1", text=ENGLISH[0])
    assert timed(back(editor)[0], "free") == [(0, 800, ENGLISH[0]), (800, 1900, ENGLISH[1])]


def test_a_note_that_overlaps_a_split_sentence_stays_one_until_it_is_edited(imported):
    editor = imported(said(), *analysis(), ("nt", "top", "", [(50, 950, "laughs")]), nt="note")
    editor.do("split_igt", item="w2")
    root = back(editor)[0]
    assert (names(root), timed(root, "nt")) == ({*"ABCD", "nt"}, [(50, 950, "laughs")])
    editor.do("set_text", item="p-notes1", text="coughs")
    root = back(editor)[0]
    cut = timed(root, "A")[0][1]
    assert timed(root, "nt") == [(50, cut, "coughs"), (cut, 900, "laughs")]


def test_a_sentence_is_split_at_a_word_that_it_writes_without_hyphens(imported):
    editor = imported(said("Miká Tolumi."), *SHAPES["no morpheme tier"][1:])
    editor.do("split_igt", item="w2")
    assert values(back(editor)[0], "A") == ["Miká", "Tolumi."]


def test_the_second_part_of_a_sentence_is_numbered_like_the_first(imported):
    editor = imported(*SHAPES["labels over sentences"])
    editor.key = "story.001"
    editor.do("split_igt", item="w2")
    assert values(back(editor)[0], "A") == ["story.001", "story.002"]


def test_merged_sentences_keep_their_chunks_and_what_is_said_of_each(imported):
    chunks = [(0, 900, "ka to"), (1000, 1400, "sa"), (1500, 1900, "ne")]
    editor = imported(
        two(),
        ("chunk", "in", "tx", chunks),
        ("tone", "one", "chunk", ["high", "low", "rising"]),
        chunk="note",
        tone="note",
    )
    editor.do("merge_igts")
    root, losses = back(editor)
    assert (timed(root, "chunk"), losses) == (chunks, [])
    assert values(root, "tone") == ["high", "low", "rising"]


def test_merged_morphemes_keep_an_annotation_for_each_phone(imported):
    phones = ("ph", "many", "C", ["m|i|k|a", "t|o|l|u", "m|i"])
    editor = imported(said(), *analysis(), phones, ph="morpheme-field")
    editor.do("merge_items", items=["m2", "m3"])
    assert values(back(editor)[0], "ph") == [*"mikatolumi"]


@pytest.mark.parametrize(
    ("forms", "glosses", "edited"),
    [
        ("miká\ttolu-mi", "dog\trun-PST", "dog\tgo.out-PST"),
        ("miká tolu -mi", "dog run -PST", "dog go.out -PST"),
    ],
)
def test_a_line_keeps_its_spacing_when_a_gloss_gets_more_words(imported, forms, glosses, edited):
    editor = imported(said(), ("mb", "one", "A", [forms]), ("ge", "one", "A", [glosses]))
    editor.do("set_text", item="g2", text="go.out")
    assert values(back(editor)[0], "ge") == [edited]


def test_the_new_tiers_of_speakers_whose_tiers_bear_only_their_names_say_whose_they_are(imported):
    editor = imported(
        ("Ana", "top", "", two()[3][:1], "Ana"), ("Bo", "top", "", two()[3][1:], "Bo")
    )
    for _ in editor.each_igt():
        editor.do("add_tier", type="words", parents={"segmentation": "p"}, id="w", tokenize="words")
        editor.do("split_item", item="w1", at=1)
    assert names(back(editor)[0]) == {"Ana", "Bo", "words@Ana", "words@Bo"}


@pytest.mark.parametrize(
    "data",
    [
        eaf(("tx", "top", "", [("a", "b", "mika tolumi"), ("c", "d", "mika tolumi")])),
        eaf(two()).replace('TIME_VALUE="0"', 'TIME_VALUE="00"'),
        eaf(said(), *analysis()).replace('PARENT_REF="C"', 'PARENT_REF="A"'),
    ],
    ids=["no times at all", "a leading zero", "a parent that is further up"],
)
def test_what_a_script_wrote_oddly_returns_as_it_was(data):
    before, after = (
        {name: (about, sorted(own, key=repr)) for name, (about, own) in facts(file).items()}
        for file in (data.encode(), Imported(data).export("eaf")[0])
    )
    assert after == before


@pytest.mark.parametrize("as_source", [True, False])
@pytest.mark.parametrize("first", [(0, 300, "miká"), (0, 400, "miká")])
def test_morphemes_keep_their_times_under_words_that_have_none(as_source, first):
    spans = [first, *TIMED[1:]]
    data = eaf(said(), WORDS, ("morph", "in", "A", spans))
    data, losses = Imported(data).export("eaf", as_source)
    assert (timed(etree.fromstring(data), "morph"), losses) == (spans, [])


def test_a_split_word_is_two_in_a_sentence_that_a_gloss_line_goes_by(imported):
    editor = imported(said("miká tolu-mi"), ("ge", "one", "A", ["dog run-PST"]), FREE)
    editor.do("split_item", item="w1", at=2)
    root = back(editor)[0]
    assert (values(root, "A"), values(root, "ge")) == (["mi ká tolu-mi"], ["dog ? run-PST"])


def test_a_copy_of_a_sentence_has_its_words_on_an_independent_tier_too(imported):
    words = [(0, 400, "miká"), (400, 900, "tolumi")]
    editor = imported(said(), ("wd", "top", "", words), wd="words")
    editor.do("duplicate_igt")
    root = back(editor)[0]
    assert [timed(root, name) for name in names(root) if name.startswith("wd")] == [words] * 2
