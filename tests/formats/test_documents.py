"""Examples printed as a web page, a Word file and tables for the clipboard."""

import io

import docx
import pytest
from lxml import html

from tests.formats.kit import exported
from tests.igts import enriched, glossed

LONG = glossed(" ".join(["tolu-mi"] * 40), " ".join(["run-PST"] * 40))
HEBREW = glossed("אב גד", "3SG-go two")


def parsed(name, *igts):
    return html.fromstring(exported(name, *igts)[0].decode())


def word_file(*igts):
    return docx.Document(io.BytesIO(exported("docx", *igts)[0]))


def test_a_page_has_a_box_for_each_word_and_lists_the_abbreviations():
    page = parsed("html", enriched())
    assert [cell.text_content() for cell in page.find_class("word")[1]] == [
        "tolu-mi",
        "run-pst",
        "v",
    ]
    assert [entry.text for entry in page.iter("dd")] == ["past", "question marker"]


@pytest.mark.parametrize("name", ["html", "clipboard"])
def test_corpus_text_stays_text(name):
    page = parsed(name, glossed("<b>sa</b>", "<img>", "<script>a & b</script>"))
    assert not page.xpath("//script | //b | //img")
    assert "<script>a & b</script>" in page.text_content()


@pytest.mark.parametrize("name", ["html", "clipboard"])
def test_a_gloss_keeps_its_direction_in_a_right_to_left_example(name):
    spans = parsed(name, HEBREW).xpath("//*[@dir='rtl']//span[@dir='ltr']")
    assert "3sg" in [span.text_content() for span in spans]


def test_tables_wrap_by_word():
    assert len(parsed("clipboard", LONG).xpath("//table")) > 3
    tables = word_file(LONG).tables
    columns = [[c.text for c in column.cells] for t in tables for column in list(t.columns)[1:-1]]
    assert len(tables) > 3
    assert columns == [["tolu-mi", "run-pst"]] * 40


def test_a_word_file_has_small_capitals_abbreviations_and_direction():
    document = word_file(enriched(), HEBREW.replace('"i1"', '"i2"'))
    runs = document.tables[0].cell(1, 2).paragraphs[0].runs
    assert [(run.text, bool(run.font.small_caps)) for run in runs] == [
        ("run-", False),
        ("pst", True),
    ]
    assert "pst\tpast" in [paragraph.text for paragraph in document.paragraphs]
    assert [bool(table.table_direction) for table in document.tables] == [False, False, True]


def test_the_initial_of_a_name_keeps_its_capital_and_is_no_abbreviation():
    example = glossed("Juma Jei-ka Onil Emil sa", "J. J.R.-ERG O'Neil E\u0301mil 3SG.M.")
    page = parsed("html", example)
    glosses = [word[-1].text_content() for word in page.find_class("word")]
    assert glosses == ["J.", "J.R.-erg", "O'Neil", "E\u0301mil", "3sg.m."]
    assert [term.text_content().upper() for term in page.iter("dt")] == ["ERG", "M", "SG"]
    assert r"J. J.R.-\textsc{erg} O'Neil" in exported("latex", example)[0].decode()
