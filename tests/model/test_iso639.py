"""A language is shown by its name."""

import pytest

from xigtedit.model.iso639 import language_name


@pytest.mark.parametrize(
    ("tag", "name"),
    [
        ("es", "Spanish"),
        ("apy", "Apalaí"),
        ("sw", "Swahili"),
        ("pt-BR", "Portuguese, BR"),
        ("qaa-x-mine", "qaa-x-mine"),
        ("", ""),
    ],
)
def test_the_name_of_a_tag(tag, name):
    assert language_name(tag) == name
