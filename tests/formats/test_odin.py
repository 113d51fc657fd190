"""ODIN text, Xigt JSON and trees."""

import json

import pytest
from lxml import etree
from xigt.codecs import xigtjson, xigtxml

from tests.editor import xigt_values
from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import corpus, enriched, glossed
from xigtedit.errors import Refusal

SAMPLE = """doc_id=7 10 12 L G T+AC
stage3_LN_lang_code: mika (qaa)
language: Mika (qaa)
line=10 tag=L:  (1)\tmiká  tolu-mi
line=11 tag=G:      dog   run-PST
line=12 tag=T+AC:      `The dog ran.' (see: p. 4)

doc_id=7 20 20 L
line=20 tag=L:sa
"""


def test_raw_lines_are_kept_exactly_however_they_were_saved():
    for data in [SAMPLE, *saved_forms(SAMPLE), SAMPLE.replace("line=", "LINE=")]:
        imported = Imported(data)
        assert imported.values("r")[::2] == [
            "  (1)\tmiká  tolu-mi",
            "      `The dog ran.' (see: p. 4)",
        ]
        assert len(imported.igts) == 2
    assert sorted(Imported(SAMPLE).export("odin")[0].decode().split("\n")) == sorted(
        f"{SAMPLE}\n".split("\n")
    )


def test_tiers_come_back_from_odin_text_as_glossed_morphemes():
    assert Imported(exported("odin", enriched())[0]).pairs()[1:3] == [
        ("tolu", "run"),
        ("mi", "PST"),
    ]


def test_the_real_odin_file_has_the_raw_lines_of_its_xigt_twin(corpora):
    imported = Imported((corpora / "odin/intent-555.txt").read_bytes())
    twins = xigt_values((corpora / "xigt/intent-555.xml").read_bytes()).values()
    assert [imported.values("r", at) for at in range(273)] == [twin["r"] for twin in twins]


def test_json_is_read_by_xigt_and_what_xigt_writes_is_read(corpora):
    path = corpora / "xigt/xigt-kor-ex-olac.xml"
    data, _ = Imported(path.read_bytes()).export("xigt-json")
    [igt] = xigtjson.loads(data.decode())
    expected = xigt_values(path.read_bytes())
    assert {tier.id: [item.value() or "" for item in tier] for tier in igt} == expected[igt.id]
    imported = Imported(xigtjson.dumps(xigtxml.load(str(path))))
    assert xigt_values(imported.xml) == expected
    assert b"<dc:subject" in imported.xml


def test_trees_are_written_as_brackets_and_drawn():
    assert exported("brackets", enriched())[0] == b"(S (AUX Did) (NP (D the) (N dog)) (V run))\n\n"
    drawing = etree.fromstring(exported("svg", enriched().replace(">NP<", ">N&lt;P<"))[0])
    assert {"N<P", "dog", "mika (nsubj)"} <= {text.text for text in drawing.iter("{*}text")}
    with pytest.raises(Refusal, match="no phrase structure"):
        exported("svg", glossed("mika"))


def test_mangled_input():
    fuzz(SAMPLE, "odin")
    data = Imported(corpus(glossed("mika", "dog"))).export("xigt-json")[0]
    with pytest.raises(Refusal, match="line 1: this is not Xigt JSON"):
        Imported(json.dumps(json.loads(data)).replace(",", "", 1))
    for name, sample in ("xigt-json", data), ("xigt", corpus(glossed("mika", "dog"))):
        fuzz(sample, name)


def test_the_sentence_stands_above_its_morphemes_where_they_differ():
    data, losses = Imported("tolli sa\nton-li sa\nrun-PST Q\n‘Did it run?’\n").export("odin")
    assert data.decode().splitlines()[1:-1] == [
        "line=1 tag=L:tolli sa",
        "line=2 tag=L:ton-li sa",
        "line=3 tag=G:run-PST Q",
        "line=4 tag=T:Did it run?",
    ]
    assert losses == []
    assert Imported(data).pairs() == [("ton", "run"), ("li", "PST"), ("sa", "Q")]
