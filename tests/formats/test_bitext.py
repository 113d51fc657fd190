"""Parallel text, line by line."""

from tests.formats.kit import Imported, exported
from tests.igts import enriched


def test_lines_stay_level_when_a_translation_is_missing_or_has_line_breaks():
    table = 'doc-id,language,text,English,Spanish\nd,qaa,sa,,sí\nd,qaa,tolu,"it\nran",\n'
    assert Imported(table).export("bitext")[0] == {
        "d-qaa.snt": b"sa\ntolu\n",
        "d-es.snt": "sí\n\n".encode(),
        "d-en.snt": b"\nit ran\n",
    }


def test_each_language_of_a_document_has_its_own_pair_of_files():
    table = "doc-id,language,text,English\n../d,qaa,sa,yes\n../d,qab,mika,dog\n"
    names = ["d_qaa-qaa.snt", "d_qaa-en.snt", "d_qab-qab.snt", "d_qab-en.snt"]
    assert list(Imported(table).export("bitext")[0]) == names


def test_all_but_sentence_and_translation_is_reported():
    files, losses = exported("bitext", enriched())
    assert list(files.values())[1] == b"Did the dog run?\n"
    assert "Not written: glosses (1 IGT)." in losses
