"""Toolbox and Shoebox texts."""

import re

import pytest

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.errors import Refusal
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import reader_for
from xigtedit.formats.sentence import GLOSS, TRANSLATION

SAMPLE = r"""\_sh v3.0  400  Text

\id Dogs
\ref d.1
\tx miká tolli
\mb miká ton     -li
\ge dog  run off -PST
\ps n    v       -sfx

\tx sa
\mb sa
\ge Q
\ps prt

\ft Did the dog
run off?
\zz checked

\ref d.2
\tx nemi
\mb ne-  mi
\ge NEG- go
\ft No.
"""
PAIRS = [("miká", "dog"), ("ton", "run off"), ("li", "PST"), ("sa", "Q")]


def shape(imported):
    return [[(m.form, m.get(GLOSS)) for m in w.morphemes] for w in imported.sentences[0].words]


def test_bundles_are_joined_and_the_name_of_the_text_is_kept():
    imported = Imported(SAMPLE)
    assert [(s.label, s.attributes["doc-id"], s.text) for s in imported.sentences] == [
        ("d.1", "Dogs", "miká tolli sa"),
        ("d.2", "Dogs", "nemi"),
    ]
    assert imported.values("t") == ["Did the dog run off?"]
    assert imported.values("m-pos") == ["n", "v", "sfx", "prt"]
    assert imported.remarks == []


def test_it_reads_alike_however_it_was_saved():
    capitals = re.sub(r"\\\w+", lambda marker: marker[0].upper(), SAMPLE)
    others = [SAMPLE.encode("cp1252"), SAMPLE.replace(" ", "\xa0"), capitals, "Title\n" + SAMPLE]
    tabs = re.sub(r"(?m)^\\(tx|mb|ge|ps).*", lambda line: line[0].replace(" ", "\t", 1), SAMPLE)
    for data in [*saved_forms(SAMPLE), *others, tabs, SAMPLE.replace("\n", "\n\n")]:
        assert Imported(data).pairs() == PAIRS


@pytest.mark.parametrize(
    "lines",
    [
        "\\t ŋəŋə   ta\n\\m ŋə -ŋə ta\n\\g go   -PL   me",
        "\\t ŋəŋə   ta\n\\m ŋə -ŋə ta\n\\g go -PL me",
        "\\t ŋəŋə ta\n\\m ŋə-ŋə ta\n\\g go-PL me",
        "\\t ŋəŋə ta\n\\m ŋə - ŋə ta\n\\g go - PL me",
        "\\t ŋəŋə\t\tta\n\\m ŋə\tŋə\tta\n\\g go\tPL\tme",
        "\\a ŋəŋə ta\n\\b ŋə -ŋə ta\n\\c go -PL me",
    ],
)
def test_morphemes_find_their_words_with_any_padding(lines):
    assert shape(Imported(lines)) == [[("ŋə", "go"), ("ŋə", "PL")], [("ta", "me")]]


def test_an_accent_stays_with_its_letter():
    assert Imported("\\m ta\u0301 lu\n\\g go me").pairs() == [("ta\u0301", "go"), ("lu", "me")]


def test_an_empty_column_shifts_nothing():
    imported = Imported("\\m mika tolu sa\n\\g dog       Q")
    assert imported.pairs() == [("mika", "dog"), ("tolu", ""), ("sa", "Q")]


def test_a_line_that_cannot_be_aligned_is_kept_whole_and_reported():
    imported = Imported("\\m mika tolu sa\n\\g hound running")
    assert imported.values("gl") == ["hound running"]
    assert imported.remarks[0].startswith("line 2")


def test_underlying_forms_get_no_invented_span():
    morphemes = Imported("\\t tolli\n\\m ton -li").igts[0].tiers[2].items
    assert [(m.text, m.attributes["segmentation"]) for m in morphemes] == [
        ("ton", "w1"),
        ("li", "w1"),
    ]


def test_unknown_markers_are_kept_and_roles_are_obeyed():
    assert [entry.text for entry in Imported(SAMPLE).sentences[0].metadata] == ["checked"]
    assert Imported(SAMPLE, roles={"zz": "ignore"}).sentences[0].metadata == []
    swapped = Imported(SAMPLE, roles={"ps": "glosses", "ge": "pos"})
    assert swapped.pairs()[0] == ("miká", "n")


def test_four_rows_wrap_together_and_all_export():
    rows = {"tx": "tolli ", "ph": "tolːi ", "mb": "ton-li ", "ge": "run-PST "}
    imported = Imported("".join(f"\\{m} {t * 20}\n" for m, t in rows.items()))
    data, losses = imported.export("toolbox", as_source=False)
    again = Imported(data)
    assert data.count(b"\\tx ") == data.count(b"\\wx_ph ") == data.count(b"\\ge ") > 1
    assert again.values("w-annotations") == ["tolːi"] * 20
    assert (again.pairs(), losses) == ([("ton", "run"), ("li", "PST")] * 20, [])


def test_output_is_aligned_in_bytes_and_reads_back():
    data, _ = Imported(SAMPLE).export("toolbox", as_source=False)
    assert "\\mb miká ton     -li  sa\n\\ge dog   run off -PST Q\n".encode() in data
    assert Imported(data).pairs() == PAIRS
    again = Imported(exported("toolbox", enriched("standoff"))[0])
    assert again.pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST"), ("sa", "Q")]


def test_times_speakers_and_backslashes_survive():
    text = "\\ref 1\n\\ELANBegin 00:01:02.5\n\\ELANParticipant Ana\n\\tx \\mika\n\\ft \\ref x"
    (sentence,) = Imported(Imported(text).export("toolbox")[0]).sentences
    assert (sentence.text, sentence.get(TRANSLATION)) == ("\\mika", "\\ref x")
    assert {"62500", "Ana"} <= set(sentence.attributes.values())


def test_a_dictionary_is_named_as_such():
    with pytest.raises(Refusal, match="dictionary"):
        Imported("\\lx mika\n\\ps n\n\\ge dog\n")


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("toolbox/interlinear-kakabe.txt", 545),
        ("toolbox/interlinear-tuwari.txt", 7),
        ("toolbox/llodifier-axiska017.txt", 325),
        ("toolbox/unboxer-pemon-shoebox.db", 7),
        ("toolbox/unboxer-pemon-toolbox.txt", 2),
        ("glossing/ddo-dev.txt", 445),
        ("glossing/lez-dev.txt", 88),
        ("glossing/ntu-dev.txt", 99),
    ],
)
def test_real_glosses_stand_under_their_morphemes(corpora, name, count):
    reading = Reading((corpora / name).read_bytes())
    sentences = list(reader_for(reading).read(reading))
    assert len(sentences) == count
    found = {(m.form, m.get(GLOSS)) for s in sentences for w in s.words for m in w.morphemes}
    expected = []
    for lines in re.findall(r"(?m)^\\mb? (.*)\n\\ge? (.*)", reading.text):
        forms, glosses = (re.findall(r"[^\s=-]+", line) for line in lines)
        if len(forms) == len(glosses):
            expected += zip(forms, glosses, strict=True)
    assert sum(pair in found for pair in expected) > 0.99 * len(expected) > 0


def test_mangled_input():
    fuzz(SAMPLE, "toolbox")
