"""Stretches in which nothing is said make no examples, and go back to their file."""

import pytest

from tests.formats.kit import Imported
from tests.formats.story import ENGLISH, NAMES, TEXT
from tests.formats.test_eaf_shapes import eaf
from tests.formats.test_eaf_templates import timed


def story(said, free):
    below = [("tx", "one", "ref", said), ("ft", "one", "ref", free)]
    return Imported(eaf(("ref", "top", "", timed(NAMES)), *below))


@pytest.mark.parametrize("pauses", [["%ignore%"] * 3, ["512", "BI_430", "1288"], ["(0.4)"] * 3])
def test_pauses_on_a_speakers_tier(pauses):
    imported = story([*TEXT[:4], *pauses, *TEXT[7:]], [*ENGLISH[:4], "", "", "", *ENGLISH[7:]])
    assert [s.text for s in imported.sentences] == TEXT[:4] + TEXT[7:]
    assert f"({pauses[0]}, 3 in all)" in imported.remarks[0]
    assert all(f">{pause}<".encode() in imported.export("eaf")[0] for pause in pauses)


def test_a_single_number_is_no_pause():
    said = ["1984", *TEXT[1:]]
    assert [s.text for s in story(said, ["", *ENGLISH[1:]]).sentences] == said


def test_pauses_in_a_table_of_words():
    table = (
        "ref,tx,wd,gl\n1,mika tolumi,mika,dog\n1,mika tolumi,<p:>,<p:>\n1,mika tolumi,tolumi,ran\n"
        "<p:>,<p:>,<p:>,<p:>\n2,weti sobeta,weti,child\n2,weti sobeta,sobeta,sleeps\n"
    )
    imported = Imported(table, name="a.csv")
    assert [s.text for s in imported.sentences] == ["mika tolumi", "weti sobeta"]
    assert imported.export("csv")[0].decode() == table
