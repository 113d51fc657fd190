"""Edits in scripts that leave no space between words."""

import pytest

from tests.igts import igt, tier

STYLES = pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])


def unspaced(marked, style="spans", id_="i1"):
    """Words end at a space or a bar. Each is glossed with its number."""
    text, words, at = marked.replace("|", ""), marked.replace("|", " ").split(), 0
    items, how = [], "alignment" if style == "spelled" else "segmentation"
    for word in words:
        at = text.index(word, at) + len(word)
        span = f"p1[{at - len(word)}:{at}]"
        items.append({how: "p1", "text": word} if style == "spelled" else {how: span})
    above = [tier("p", "phrases", [{"text": text}])]
    if style == "standoff":
        above = [
            tier("n", "odin", [{"tag": "L", "text": text}], state="normalized"),
            tier("p", "phrases", [{"content": "n1"}], content="n"),
        ]
    glosses = [{"alignment": f"w{n}", "text": str(n)} for n in range(1, len(words) + 1)]
    below = tier("w", "words", items, **{how: "p"}), tier("g", "glosses", glosses, alignment="w")
    return igt(*above, *below, id_=id_)


def reads(editor, marked):
    assert (editor["p"], editor["w"]) == (
        [marked.replace("|", "")],
        marked.replace("|", " ").split(),
    )
    assert "overlapping-words" not in [problem.code for problem in editor.problems]


@STYLES
@pytest.mark.parametrize(
    ("marked", "item", "before", "text", "result"),
    [
        ("我|吃|饭", "w1", False, "不", "我|不|吃|饭"),
        ("我|吃|饭", "w2", True, "不", "我|不|吃|饭"),
        ("我|吃|饭", "w1", True, "那", "那|我|吃|饭"),
        ("我|吃|饭", "w3", False, "了", "我|吃|饭|了"),
        ("我|吃|饭", "w2", False, "吃", "我|吃|吃|饭"),
        ("我|吃|饭", "w1", False, "，", "我|，|吃|饭"),
        ("我|吃|。", "w3", True, "饭", "我|吃|饭|。"),
        ("我 吃 饭", "w1", False, "不", "我 不 吃 饭"),
        ("ฉัน|กิน|ข้าว", "w1", False, "ไม่", "ฉัน|ไม่|กิน|ข้าว"),
        ("我|用|iPhone", "w2", False, "new", "我|用|new iPhone"),
        ("我|用 iPhone 打|电话", "w1", False, "也", "我|也|用 iPhone 打|电话"),
        ("我|用 iPhone 打|电话", "w4", False, "VIP", "我|用 iPhone 打 VIP 电话"),
        ("mika tolu", "w1", False, "饭", "mika 饭 tolu"),
        ("mika tolu|.", "w3", True, "sa", "mika tolu sa|."),
        ("«|mika tolu", "w1", False, "sa", "«|sa mika tolu"),
    ],
)
def test_a_new_word_is_spaced_as_its_neighbours_are(
    edit, style, marked, item, before, text, result
):
    editor = edit(unspaced(marked, style))
    glossed = editor["g.alignment"]
    editor.do("insert_item", item=item, text=text, before=before)
    reads(editor, result)
    assert (editor["g.alignment"], editor.flagged) == (glossed, set())


@STYLES
@pytest.mark.parametrize(
    ("op", "fields", "result"),
    [
        ("delete_item", {"item": "w2", "choice": "delete"}, "我|饭"),
        ("move_item", {"item": "w1", "by": 1}, "吃|我|饭"),
        ("merge_items", {"items": ["w2", "w3"]}, "我|吃饭"),
        ("set_text", {"item": "w2", "text": "不吃完"}, "我|不吃完|饭"),
        ("set_text", {"item": "p1", "text": "我喝饭"}, "我|喝|饭"),
        ("set_text", {"item": "p1", "text": "那我吃饭了"}, "那|我|吃|饭|了"),
        ("set_text", {"item": "p1", "text": "我不吃饭", "choice": "new"}, "我|不|吃|饭"),
        ("set_text", {"item": "p1", "text": "我们吃饭", "choice": "left"}, "我们|吃|饭"),
        ("replace", {"query": {"text": "饭", "mode": "substring"}, "text": "米饭"}, "我|吃|米饭"),
        ("tokenize", {"tier": "w"}, "我|吃|饭"),
    ],
)
def test_other_commands_leave_the_neighbours_alone(edit, style, op, fields, result):
    editor = edit(unspaced("我|吃|饭", style))
    editor.do(op, **fields)
    reads(editor, result)


def test_a_word_is_split_and_divided(edit):
    editor = edit(unspaced("我们|吃饭"))
    editor.do("split_item", item="w2", at=1)
    editor.do("segment", item="w1", text="我 们")
    reads(editor, "我|们|吃|饭")


def test_a_mark_joins_the_last_word(edit):
    editor = edit(unspaced("ฉัน|ไม"))
    editor.do("set_text", item="p1", text="ฉันไม่")
    reads(editor, "ฉัน|ไม่")


@pytest.mark.parametrize(("style", "item"), [("spans", "p1"), ("standoff", "n1")])
def test_a_word_that_ends_like_its_neighbour_is_deleted_whole(edit, style, item):
    editor = edit(unspaced("ฉัน|กิน|น้ำ", style))
    editor.do("set_text", item=item, text="ฉันน้ำ", choice="delete")
    reads(editor, "ฉัน|น้ำ")
    assert editor["g"] == ["1", "3"]


@STYLES
@pytest.mark.parametrize("marked", ["我|吃|饭|了", "我 吃 饭 了", "他|说|「|好|」", "ฉัน|กิน|ข้าว"])
def test_a_split_sentence_is_merged_as_it_was(edit, style, marked):
    editor = edit(unspaced(marked, style))
    editor.do("split_igt", item="w3")
    editor.do("merge_igts")
    reads(editor, marked)


@pytest.mark.parametrize(
    ("words", "overlapping"),
    [
        ([("0:1", ""), ("1:2", ""), ("1:3", ""), ("3:4", "")], ["w3"]),
        ([("0:4", ""), ("1:2", ""), ("3:4", "")], ["w2", "w3"]),
        ([("0:2", ""), ("0:2", "")], ["w2"]),
        ([("0:2", "a"), ("0:2", "el"), ("0:0", "")], []),
        ([("0:1+3:4", ""), ("1:3", "")], []),
    ],
)
def test_words_that_overlap_are_reported(edit, words, overlapping):
    items = [{"segmentation": f"p1[{span}]", "text": text} for span, text in words]
    sentence = tier("p", "phrases", [{"text": "我不吃饭"}])
    editor = edit(igt(sentence, tier("w", "words", items, segmentation="p")))
    assert [p.item for p in editor.problems if p.code == "overlapping-words"] == overlapping
