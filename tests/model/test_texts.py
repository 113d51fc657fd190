"""Which sentences make a text, and what it is called."""

import pytest

from xigtedit.model.igt import Element, Igt
from xigtedit.model.texts import Details, details_of, grouped, text_id


def block(*entries: tuple[dict[str, str], str]) -> tuple[Element, ...]:
    return (
        Element("", {}, "metadata", None, tuple(Element("", a, "meta", t) for a, t in entries)),
    )


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        ({"text": "Fox", "doc-id": "7"}, "Fox"),
        ({"doc-id": "fox"}, "fox"),
        ({"doc-id": "397", "line-range": "959 961"}, None),
        ({"speaker": "A", "start-time": "0"}, ""),
        ({}, None),
    ],
)
def test_a_sentence_names_its_text(attributes: dict[str, str], expected: str | None) -> None:
    assert text_id(Igt("i1", attributes)) == expected


def test_cldf_names_the_text_in_a_column() -> None:
    assert text_id(Igt("i1", {}, (), block(({"type": "Text_ID"}, "fox")))) == "fox"


def test_only_the_text_without_an_id_takes_in_sentences_that_say_nothing() -> None:
    ids = [None, "", None, "a", None, "b", "a"]
    assert grouped(enumerate(ids)) == {"": [1, 2], "a": [3, 6], "b": [5]}


def test_the_second_title_is_the_translation() -> None:
    corpus = block(
        ({"type": "title", "text": "a"}, "Tilki"),
        ({"type": "title", "text": "a"}, "The fox"),
        ({"type": "speaker", "text": "a"}, "Ayşe"),
    )
    assert details_of(corpus, "a") == Details("Tilki", "The fox", ("Ayşe",))
    assert details_of(corpus, "b").title == "b"
    assert details_of(corpus, "", "talk").title == "talk"
