"""Analyzed text, one word a row."""

import re

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched, glossed

SAMPLE = """DID\tLANG\tSID\tWID\tFORM\tLEMMA\tMORPH\tPOS\tGLOSS\tHEAD\tREL
d1\tqaa\t1\t1\tmiká\tmika\t_\tN\tdog\t2\tnsubj
d1\tqaa\t1\t2\ttolli\tton\tton-li\tV\trun-PST\t0\troot
"""


def test_rows_become_words_morphemes_and_arcs_however_they_were_saved():
    for data in [SAMPLE, *saved_forms(SAMPLE), SAMPLE.encode("cp1252"), "A title\n" + SAMPLE]:
        imported = Imported(data)
        assert imported.values("p") == ["miká tolli"]
        assert imported.pairs() == [("ton", "run"), ("li", "PST")]
        assert imported.values("w-ds") == ["nsubj", "root"]


def test_a_spreadsheet_may_have_saved_it_with_commas_or_quotes():
    quoted = re.sub(r"[^\t\n]+", r'"\g<0>"', SAMPLE)
    for data in SAMPLE.replace("\t", ";"), quoted, quoted.replace("\t", ","):
        assert Imported(data).values("p") == ["miká tolli"]


def test_quotation_marks_come_back():
    data, _ = exported("tab", glossed('" "sa" " mika', "a b c d"))
    assert Imported(data).values("w") == ['"', '"sa"', '"', "mika"]


def test_a_round_trip_keeps_the_words_and_lists_what_is_lost():
    data, losses = exported("tab", enriched("standoff"))
    assert Imported(data).pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST"), ("sa", "Q")]
    assert "Not written: translations (1 IGT)." in losses


def test_mangled_input():
    fuzz(SAMPLE, "tab")


def test_no_cell_is_a_formula_and_each_reads_back():
    forms = ["=ka", "+", "@sa", "-mi", "'-a", "'ama"]
    data, _ = exported("tab", glossed(" ".join(forms)))
    rows = [line.split("\t") for line in data.decode().splitlines()[1:]]
    assert [row[4] for row in rows] == ["'=ka", "'+", "'@sa", "'-mi", "''-a", "'ama"]
    assert not [cell for row in rows for cell in row if cell[0] in "=+@-"]
    back = Imported(data)
    assert back.values("w") == forms
    assert Imported(data.replace(b"\n", b"\t\n")).values("w") == forms
    [remark] = back.remarks
    assert remark.startswith("line 2, IGT i1: “'=ka” is read as “=ka”.")


def test_in_a_table_without_guards_an_apostrophe_is_a_letter():
    for data in SAMPLE.replace("tolli", "-li"), SAMPLE.replace("LEMMA", "STEM"):
        assert Imported(data.replace("miká", "'-a")).values("w")[0] == "'-a"
