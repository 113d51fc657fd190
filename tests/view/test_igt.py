"""A view is made anew, or taken from those of a moment ago, and is right either way."""

from tests.igts import glossed
from xigtedit.view.igt import igt_view


def test_an_unchanged_igt_has_the_files_present_version_and_neighbours(edit):
    editor = edit(glossed("mika sol"))
    first = igt_view(editor.file, "i1")
    editor.do("duplicate_igt")
    second = igt_view(editor.file, "i1")
    assert (first.next, second.next) == (None, editor.file.document.order[1])
    assert second.version > first.version
    assert second.items == first.items
