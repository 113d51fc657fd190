"""Real ELAN files, and exports against the schema and another reader."""

import re
from importlib.resources import files

import pympi
import pytest
from lxml import etree

from tests.formats.kit import Imported
from tests.formats.test_eaf import checked, content, metas
from tests.formats.test_eaf_shapes import SHAPES, eaf


def plain_pairs(path, forms, glosses):
    """Each morpheme with its gloss, read from two named tiers without any guessing."""
    tiers = {t.get("TIER_ID"): t.findall("*/*") for t in etree.parse(path).iter("TIER")}
    meant = {}
    for a in tiers[glosses]:
        meant.setdefault(a.get("ANNOTATION_REF"), []).append(a[0].text or "")
    for a in tiers[forms]:
        form = (a[0].text or "").strip()
        gloss = ".".join(
            meant.get(a.get("ANNOTATION_ID")) or meant.get(a.get("ANNOTATION_REF"), [])
        )
        if forms in ("morpheme", "grammatical_words"):
            both = [re.findall("[^-–=~<>]+", text.strip()) for text in (form, gloss)]
            yield from zip(*both, strict=True) if len(both[0]) == len(both[1]) else ()
        else:
            yield form.strip("-=~"), gloss.strip().strip("-=~")


def assert_valid(data, corpora, path):
    etree.XMLSchema(file=corpora / "eaf/pympi-EAFv3.0.xsd").assertValid(etree.fromstring(data))
    path.write_bytes(data)
    assert set(pympi.Eaf(str(path)).get_tier_names()) == set(checked(data))


@pytest.mark.parametrize(
    ("name", "sentences", "forms", "glosses"),
    [
        ("eldpy-gorwaa", 57, "A_morph-txt-gow-Qaaa-x-Roma", "A_morph-gls-en"),
        ("eldpy-komnzo", 6, "mb", "gl"),
        ("ijal-lokono", 344, "morpheme", "gloss"),
        ("multicast-sanzhi-tape", 23, "grammatical_words", "gloss"),
        ("poio-turkish", 9, "P-Morph", "P-Gloss"),
    ],
)
def test_real_files(corpora, tmp_path, name, sentences, forms, glosses):
    path = corpora / f"eaf/{name}.eaf"
    imported = Imported(path.read_bytes())
    data, losses = imported.export("eaf")
    assert_valid(data, corpora, tmp_path / "out.eaf")
    again = Imported(data)
    assert (len(imported.igts), losses) == (sentences, [])
    wanted = sorted(pair for pair in plain_pairs(path, forms, glosses) if pair[1])
    for found in (imported, again):
        assert sorted(p for at in range(sentences) for p in found.pairs(at) if p[1]) == wanted
    assert [c[:1] + c[2:] for c in content(again)] == [c[:1] + c[2:] for c in content(imported)]
    assert metas(again, "media") == metas(imported, "media")


def test_any_xigt_file_gives_a_valid_file(corpora, tmp_path):
    real = [
        corpora / f"xigt/{name}.xml"
        for name in ("xigt-abkhaz", "xigt-kor-ex-olac", "intent-odin-tests")
    ]
    for path in [*(files("xigtedit") / "samples").glob("*.xml"), *real]:
        imported = Imported(path.read_bytes())
        data, _ = imported.export("eaf")
        assert_valid(data, corpora, tmp_path / "out.eaf")
        assert [s.text for s in Imported(data).sentences] == [s.text for s in imported.sentences]
    for tiers in SHAPES.values():
        assert_valid(Imported(eaf(*tiers)).export("eaf")[0], corpora, tmp_path / "out.eaf")
