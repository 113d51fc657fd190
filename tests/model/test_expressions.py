"""Alignment expressions mean what they mean to the reference library."""

import pytest

from tests.editor import xigt_values
from tests.igts import igt, tier
from xigtedit.model.expressions import parse, unparse


@pytest.mark.parametrize(
    "expression",
    [
        "w2",
        "w2[0:3]",
        "w1,w2",
        "w1+w2",
        "w2[0:1+2:3]+w1[1:2]",
        "w1[0:1,2:3],w2",
        "w1[-3:-1]",
        "w1[2:2]",
    ],
)
def test_an_expression_resolves_as_in_xigt_and_is_written_back(edit, expression):
    words = tier("w", "words", [{"text": "𐐷ika"}, {"text": "ta\u0301lu"}])
    editor = edit(igt(words, tier("x", "x", [{"content": expression}], content="w")))
    assert editor.all_values() == xigt_values(editor.content)
    assert unparse(parse(expression)) == expression


@pytest.mark.parametrize("expression", ["w1[", "w1[0]", "w1[a:b]", "[0:1]", "w1[0:1]]"])
def test_a_malformed_expression_has_no_spans(expression):
    assert parse(expression) is None
