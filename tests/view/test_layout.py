"""Columns are worked out from the references, and nothing is left out of them."""

from tests.igts import enriched, glossed, igt, tier
from xigtedit.view.igt import igt_view


def sketch(editor):
    """Each block, as the text of its boxes. A blank is `_`, and what is under a box in (…)."""
    view = igt_view(editor.file, "i1")
    values = {item.key: item.value for item in view.items}

    def draw(box):
        text = (
            values[box.item]
            if box.item
            else "_" * (box.target is not None) or "^" * bool(box.covered)
        )
        groups = "".join(f"({''.join(map(draw, group))})" for group in box.groups)
        return box.before + text + box.after + groups

    return [" ".join(map(draw, block.boxes)) for block in view.blocks]


def test_glosses_stand_under_their_morphemes_and_tags_under_their_words(edit):
    assert sketch(edit(enriched())) == [
        "mika tolu-mi sa",
        "mika(mika(dog))(N) tolu-mi(tolu(run)-mi(-PST))(V) sa(sa(Q))(PART)",
        "Did the dog run?",
        "Did the dog run",
    ]


def test_floating_covering_blank_and_stray_glosses_all_show(edit):
    glosses = [("w1", "1"), ("w1", "PL"), ("w9", "lost"), ("w2,w3", "both")]
    notes = tier("g", "glosses", [{"alignment": a, "text": t} for a, t in glosses], alignment="w")
    editor = edit(igt(tier("w", "words", [{"text": text} for text in "abcd"]), notes))
    assert sketch(editor) == ["a(1.PL) (lost) b(both) c(^) d(_)"]


def test_clitics_and_infixes_show_their_marks_where_the_sentence_has_none(edit):
    editor = edit(glossed("tumolusa"))
    editor.do("segment", item="m1", text="t<um>olu=sa")
    assert sketch(editor)[1] == "tumolusa(<um>(_)tolu(_)=sa(_))"


def test_tiers_that_refer_to_each_other_in_a_circle_show(edit):
    one = tier("a", "x", [{"alignment": "b1", "text": "one"}], alignment="b")
    other = tier("b", "y", [{"alignment": "a1", "text": "other"}], alignment="a")
    assert sketch(edit(igt(one, other))) == ["one", "other"]


def test_a_right_to_left_sentence_is_marked_and_its_translation_is_not(edit):
    view = igt_view(edit(glossed("אב USB גדה", translation="one")).file, "i1")
    assert [block.rtl for block in view.blocks] == [True, True, False, False]
