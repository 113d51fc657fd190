"""An infix stays one, and stays with its host."""

import pytest

from tests.editing.imported_samples import FLEX
from tests.formats.kit import Imported
from tests.igts import glossed
from xigtedit.formats.leipzig import annotation, segmented


@pytest.fixture
def editor(edit):
    editor = edit(glossed("libilmi sa"))
    editor.do("segment", item="m1", text="li<b>il-mi")
    editor.do("annotate", tier="g", target="m3", text="<HPL>all-PST", spread=True)
    return editor


def lines(editor):
    words = Imported(editor.content).sentences[0].words
    return " ".join(map(segmented, words)), " ".join(map(annotation, words)).strip()


@pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])
@pytest.mark.parametrize("gloss", ["<HPL>all", "all<HPL>", "HPL-all"])
def test_a_gloss_is_shared_out_between_infix_and_host(edit, style, gloss):
    editor = edit(glossed("sa libil", "Q", style=style))
    editor.do("segment", item="m2", text="li<b>il")
    editor.do("annotate", tier="g", target="m3", text=gloss, spread=True)
    assert (editor["g.alignment"], editor["g"]) == (["sa", "b", "liil"], ["Q", "HPL", "all"])


def test_brackets_under_a_word_without_an_infix_stay_one_gloss(edit):
    editor = edit(glossed("tolu-mi"))
    editor.do("annotate", tier="g", target="m1", text="<PL>run", spread=True)
    assert editor["g"] == ["<PL>run"]


@pytest.mark.parametrize(
    ("op", "fields", "analysis", "glosses"),
    [
        ("set_text", {"item": "w1", "text": "lubelmi"}, "lu<b>el-mi sa", "<HPL>all-PST"),
        ("set_text", {"item": "m3", "text": "br"}, "li<br>il-mi sa", "<HPL>all-PST"),
        ("set_text", {"item": "m1", "text": "liel"}, "li<b>el-mi sa", "<HPL>all-PST"),
        ("split_item", {"item": "w1", "at": 1}, "l i<b>il-mi sa", "all <HPL>?-PST"),
        ("split_item", {"item": "w1", "at": 4}, "li<b>i l-mi sa", "<HPL>all ?-PST"),
        ("split_item", {"item": "w1", "at": 2}, "li b-il-mi sa", "all HPL-?-PST"),
        ("split_item", {"item": "m1", "at": 1}, "l-i<b>il-mi sa", "all-<HPL>?-PST"),
        ("merge_items", {"items": ["m3", "m1"]}, "libil-mi sa", "HPL.all-PST"),
        ("merge_items", {"items": ["m1", "m4"]}, "li<b>ilmi sa", "<HPL>all.PST"),
        ("move_item", {"item": "m4", "by": -1}, "mi-li<b>il sa", "PST-<HPL>all"),
        ("move_item", {"item": "w1", "by": 1}, "sa li<b>il-mi", "<HPL>all-PST"),
        ("insert_item", {"item": "m3", "text": "n"}, "li<b>il-n-mi sa", "<HPL>all-?-PST"),
        ("delete_item", {"item": "m3", "choice": "delete"}, "liil-mi sa", "all-PST"),
    ],
)
def test_an_infix_follows_edits(editor, op, fields, analysis, glosses):
    editor.do(op, **fields)
    assert lines(editor) == (analysis, glosses)


def test_an_infix_that_has_lost_its_host_is_flagged(editor):
    editor.do("split_item", item="w1", at=2)
    assert "m3" in editor.flagged


def test_an_infix_does_not_leave_its_host(editor):
    editor.do("insert_item", item="m3", text="ka", before=True)
    assert "infix" in editor.refuses("move_item", item="m3", by=-1)
    assert "infix" in editor.refuses("merge_items", items=["m5", "m3"])


def test_the_brackets_go_with_a_deleted_infix(edit):
    editor = edit(glossed("li<b>il"))
    editor.do("tokenize", tier="m", method="leipzig")
    editor.do("delete_item", item="m2")
    assert (editor["w"], editor["m"]) == (["liil"], ["liil"])


def test_an_imported_infix_is_merged_into_its_place(edit):
    editor = edit(Imported(FLEX).xml)
    editor.do("merge_items", items=["m2", "m3"])
    assert lines(editor)[0] == "mika tumolu-mi"
