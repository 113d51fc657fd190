"""Real files: all of them open and show, and they read as the reference library reads them."""

from importlib.resources import files

import pytest

from tests.editing.test_properties import check_view
from tests.editor import xigt_values


def test_the_samples_are_labelled_and_have_no_errors(edit):
    for sample in (files("xigtedit") / "samples").glob("*.xml"):
        editor = edit(sample.read_bytes())
        assert b"Model-written" in editor.content
        assert editor.all_values() == xigt_values(editor.content)
        for _ in editor.each_igt():
            assert [p for p in editor.problems if p.severity == "error"] == []


def test_every_real_igt_is_shown_whole(edit, corpora):
    paths = sorted((corpora / "xigt").glob("*.xml"))
    assert paths
    for path in paths:
        editor = edit(path.read_bytes())
        for _ in editor.each_igt():
            check_view(editor)


@pytest.mark.parametrize(
    "name", ["xigt-kor-ex", "xigt-abkhaz", "intent-ds-cycle-test", "intent-ctn-train-tests"]
)
def test_every_word_of_a_real_file_can_be_respelled(edit, corpora, name):
    editor = edit((corpora / "xigt" / f"{name}.xml").read_bytes())
    editor.key = editor.file.document.order[0]
    words = editor["w"]
    for key, word in zip(editor.network.members("w"), words, strict=True):
        editor.do("set_text", item=key, text=f"ŋ{word}")
    assert editor["w"] == [f"ŋ{word}" for word in words]
    assert all(word in editor["p"][0] for word in editor["w"])


def test_one_repair_mends_all_204_references_of_the_tsez_file(edit, corpora):
    editor = edit((corpora / "xigt" / "llodifier-odin-ddo.xml").read_bytes())
    codes = [problem.code for _ in editor.each_igt() for problem in editor.problems]
    assert codes.count("dangling-reference") == 204
    editor.do("repair", igt=None, fix="reconnect")
    for _ in editor.each_igt():
        assert [p for p in editor.problems if p.severity == "error"] == []
