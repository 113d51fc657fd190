"""Prose is cut where a reader would cut it, and nothing but space is dropped."""

import random

import pytest

from xigtedit.model.prose import paragraphs


@pytest.mark.parametrize(
    "cut",
    [
        "Dr. Ali geldi. |J. R. Smith left, e.g. Monday. |It cost 3.5 kina.",
        '"Gel!" dedi. |"Nereye?" |Gitti… |Sonra… yine geldi.',
        'mika sol. |na\' tolli? |"sa!" nemi.',
        "'Oku ou 'alu ki he fale'. |'Io.",
        "« Viens ! » |Il vint. |»Komm!« |Er kam.",
        "他说：“你好。”|她笑了。|“好！”|走吧。|「行こう。」と言った。",
        "वह आया। |क्यों? |ذهب؟ |نعم۔ |ሄደ።|መጣ።",
        "Πού πας; |Σπίτι.",
        "1. Take  two\u00a0eggs; beat them.",
        "!Xóõ !nam sa. |ǃa ke.",
    ],
)
def test_sentences(cut):
    assert paragraphs(cut.replace("|", "")) == [[part.strip() for part in cut.split("|")]]


def test_paragraphs():
    assert paragraphs("Sa. Ka.\r\nTo.") == [["Sa.", "Ka."], ["To."]]
    assert paragraphs("sa\nka\n \nto") == [["sa", "ka"], ["to"]]
    assert paragraphs("Sa. Ka.\nTo.", by_lines=True) == [["Sa. Ka.", "To."]]


def test_only_a_wrapped_line_is_joined_to_the_next():
    long = "mika " * 12 + "sol"
    assert paragraphs(f"Sa. Ka {long}\nto.") == [["Sa.", f"Ka {long} to."]]
    assert paragraphs(f"{long}\n{long}.") == [[long, f"{long}."]]


def test_nothing_but_space_is_dropped():
    chance, pieces = random.Random(1), [*"aB.?!… \n\"'“”»。)1", "Dr", ". "]
    for _ in range(500):
        prose = "".join(chance.choices(pieces, k=20))
        found = [sentence for own in paragraphs(prose) for sentence in own]
        assert "".join("".join(found).split()) == "".join(prose.split())
        assert all(sentence and sentence in prose for sentence in found)
