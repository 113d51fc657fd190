"""ELAN files in and out."""

import random
import re
from itertools import pairwise

import pympi
import pytest
from lxml import etree

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.formats.test_eaf_shapes import MEDIA, PAIRS, SAMPLE, SHAPES, analysis, eaf, said
from tests.igts import enriched, glossed
from xigtedit.errors import Refusal
from xigtedit.formats.eaf.tiers import text_of
from xigtedit.formats.reading import ROLES
from xigtedit.formats.sentence import GLOSS, TRANSLATION

REFERENCES = {
    "TIER_ID": ["PARENT_REF"],
    "LINGUISTIC_TYPE_ID": ["LINGUISTIC_TYPE_REF"],
    "ANNOTATION_ID": ["ANNOTATION_REF", "PREVIOUS_ANNOTATION", "REF1", "REF2", "REFS"],
    "TIME_SLOT_ID": ["TIME_SLOT_REF1", "TIME_SLOT_REF2"],
    "STEREOTYPE": ["CONSTRAINTS"],
    "LANG_ID": ["LANG_REF"],
    "LANGUAGE_CODE": ["DEFAULT_LOCALE"],
    "CV_ID": ["CONTROLLED_VOCABULARY_REF"],
    "EXT_REF_ID": ["EXT_REF"],
}


def resolved(data):
    """The root of a written file, in which ids are unique and every reference is to one."""
    root = etree.fromstring(data)
    for key, names in REFERENCES.items():
        ids = root.xpath(f"//@{key}")
        assert len(ids) == len(set(ids))
        for name in names:
            values = root.xpath(f"//@{name}")
            assert {*(" ".join(values).split() if name == "REFS" else values)} <= {*ids}
    return root


def checked(data):
    """The tiers of a written file, which must obey ELAN's constraints."""
    root = resolved(data)
    kinds = {
        t.get("LINGUISTIC_TYPE_ID"): t.get("CONSTRAINTS") for t in root.iter("LINGUISTIC_TYPE")
    }
    times = {s.get("TIME_SLOT_ID"): s.get("TIME_VALUE") for s in root.iter("TIME_SLOT")}
    order = {slot: at for at, slot in enumerate(times)}
    tiers = {t.get("TIER_ID"): t for t in root.iter("TIER")}

    def spans(tier):
        return [(a.get("TIME_SLOT_REF1"), a.get("TIME_SLOT_REF2")) for a in tier.iterfind("*/*")]

    for tier in tiers.values():
        kind, own = kinds[tier.get("LINGUISTIC_TYPE_REF")], tier.findall("*/*")
        parent = tiers.get(tier.get("PARENT_REF"))
        assert (parent is None) == (kind is None)
        if kind and kind.startswith("Symbolic"):
            above, last = {a.get("ANNOTATION_ID") for a in parent.iterfind("*/*")}, {}
            for a in own:
                assert a.tag == "REF_ANNOTATION"
                target = a.get("ANNOTATION_REF")
                assert target in above
                assert a.get("PREVIOUS_ANNOTATION") == last.get(target)
                assert kind == "Symbolic_Subdivision" or target not in last
                last[target] = a.get("ANNOTATION_ID")
            continue
        assert all(order[a] < order[b] for a, b in spans(tier))
        edges = [int(times[slot]) for span in spans(tier) for slot in span if times[slot]]
        assert edges == sorted(edges)
        if kind == "Time_Subdivision":
            starts, ends = ({span[side] for span in spans(parent)} for side in (0, 1))
            assert all(
                b == c or (b in ends and c in starts) for (_, b), (c, _) in pairwise(spans(tier))
            )
        elif kind:
            wholes = [
                (int(times[a]), int(times[b])) for a, b in spans(parent) if times[a] and times[b]
            ]
            for a, b in spans(tier):
                assert any(start <= int(times[a]) < int(times[b]) <= end for start, end in wholes)
    return tiers


def content(imported):
    return [(s.text, s.words, s.fields, s.attributes, s.metadata) for s in imported.sentences]


def metas(imported, type_):
    return [(dict(m.attributes), m.text) for m in imported.reading.metadata if m.type == type_]


@pytest.mark.parametrize("shape", SHAPES)
def test_tiers_and_times_survive_a_round_trip(shape):
    imported = Imported(eaf(*SHAPES[shape]))
    (sentence,) = imported.sentences
    data, losses = imported.export("eaf")
    assert set(checked(data)) >= {tier[0] for tier in SHAPES[shape]} - {"A_paragraph"}
    assert losses == []
    again = Imported(data)
    assert again.pairs() == PAIRS
    assert again.sentences[0].fields == sentence.fields
    assert [w.attributes for w in again.sentences[0].words] == [
        w.attributes for w in sentence.words
    ]
    assert content(Imported(again.export("eaf")[0])) == content(again)


def test_a_file_reads_the_same_however_it_was_saved():
    lower = re.sub(r"</?[A-Z_]+|[A-Z_\d]+=", lambda name: name[0].lower(), SAMPLE)
    for data in [*saved_forms(SAMPLE), SAMPLE.encode("cp1252"), lower]:
        assert content(Imported(data)) == content(Imported(SAMPLE))


def test_speakers_are_interleaved_and_may_share_a_translation_tier():
    data = eaf(
        ("Ana", "top", "", [(0, 900, "miká tolumi"), (2000, 2900, "sa nemi")], "Ana"),
        ("Bo", "top", "", [(800, 1900, "ka tolu")], "Bo"),
        ("English", "top", "", [(0, 850, "It ran."), (900, 1900, "Run!"), (5000, 5100, "Stray")]),
        ("gesture", "top", "", [(100, 2500, "points")]),
    )
    imported = Imported(data)
    assert "“Stray”" in imported.remarks[0] + imported.remarks[1]
    for found in (imported, Imported(imported.export("eaf")[0])):
        turns = [(s.attributes["speaker"], s.get(TRANSLATION)) for s in found.sentences]
        assert turns == [("Ana", "It ran."), ("Bo", "Run!"), ("Ana", "")]
        apart = {text_of(cell): cell.attributes["end-time"] for cell in found.reading.shape.apart}
        assert apart == {"Stray": "5100", "points": "2500"}


def test_a_speakers_initial_is_not_taken_for_a_marker():
    data = eaf(said(name="M"), ("F", "top", "", [(1000, 1900, "ka tolu")]))
    found = [(s.attributes["speaker"], s.text) for s in Imported(data).sentences]
    assert found == [("M", "miká tolumi"), ("F", "ka tolu")]


def test_a_translation_much_longer_than_its_sentence_is_pointed_out_and_keeps_its_times():
    imported = Imported(eaf(said(), ("free", "top", "", [(0, 3000, "The dog ran. It fell.")])))
    assert "runs well beyond this sentence" in imported.remarks[0]
    assert b'TIME_VALUE="3000"' in imported.export("eaf")[0]


def test_the_users_roles_are_obeyed():
    imported = Imported(SAMPLE, roles={"D": "pos", "E": "ignore"})
    assert imported.values("m-pos") == ["dog", "run", "PST"]
    assert imported.sentences[0].fields == {}
    assert b">The dog ran.<" in imported.export("eaf")[0]
    swapped = Imported(eaf(*SHAPES["independent translation"]), roles={"E": "note"})
    assert swapped.sentences[0].get(TRANSLATION) == ""


@pytest.mark.parametrize("seed", range(4))
def test_any_choice_of_roles_gives_a_sound_result(seed):
    rng = random.Random(seed)
    for tiers in [*SHAPES.values()] * 3:
        roles = {tier[0]: rng.choice(list(ROLES)) for tier in rng.sample(tiers, 2)}
        checked(Imported(eaf(*tiers), roles=roles).export("eaf")[0])


def test_a_gloss_that_does_not_fit_stays_on_its_word_with_a_warning():
    imported = Imported(eaf(said(), *analysis()[:2], ("gl", "one", "B", ["dog-F", "run-PST-3"])))
    assert imported.sentences[0].words[1].get(GLOSS) == "run-PST-3"
    assert re.match(r"line \d+, IGT i1: “tolu-mi” has 2 morphemes", imported.remarks[0])


def test_media_links_and_the_times_of_phones_survive(tmp_path):
    data, _ = Imported(eaf(*SHAPES["with phones and pauses"])).export("eaf")
    (path := tmp_path / "out.eaf").write_bytes(data)
    other = pympi.Eaf(str(path))
    assert other.media_descriptors == [dict(etree.fromstring(MEDIA).attrib)]
    assert other.get_annotation_data_for_tier("ph@X") == [(700, 780, "m"), (780, 900, "i")]
    assert other.get_annotation_data_for_tier("wd@X") == [
        (0, 400, "miká"),
        (400, 900, "tolumi"),
        (900, 1200, "<p:>"),
    ]


def test_an_export_chains_ref_text_word_and_morph_and_makes_up_no_lasting_times():
    data, _ = exported("eaf", glossed("tolu-mi", "run-PST", "It ran."))
    tiers = checked(data)
    assert [tiers[n].get("PARENT_REF") for n in ("text", "word", "morph")] == [
        "ref",
        "text",
        "word",
    ]
    assert [value.text for value in tiers["morph"].iter("ANNOTATION_VALUE")] == ["tolu", "-mi"]
    assert [a.tag for a in tiers["translations"].iterfind("*/*")] == ["REF_ANNOTATION"]
    assert Imported(data).sentences[0].attributes == {}
    assert "Not written: dependencies (1 IGT)." in exported("eaf", enriched())[1]


def test_sentences_that_overlap_go_on_separate_tiers():
    timed = 'start-time="0" end-time="900" id="i'
    igts = [glossed("sa mika", id_=id_).replace('id="i', timed, 1) for id_ in ("i1", "i2")]
    data, _ = exported("eaf", *igts)
    checked(data)
    again, times = Imported(data), {"start-time": "0", "end-time": "900"}
    assert [s.attributes for s in again.sentences] == [times, times | {"elan-tier": "ref-2"}]
    assert again.export("eaf")[0] == data


def test_mangled_input():
    fuzz(SAMPLE, "eaf")


def test_references_that_dangle_or_run_in_circles():
    rng = random.Random(0)
    for tiers in [*SHAPES.values()] * 12:
        parts = re.split(r'((?<=_REF=")[^"]*|(?<=")(?:a|ts)?\d+(?="))', eaf(*tiers))
        for _ in range(rng.randint(1, 5)):
            at = rng.randrange(1, len(parts), 2)
            parts[at] = rng.choice(
                [p for p in parts[1::2] if p[:1] == parts[at][:1]] * 9 + parts[1::2]
            )
        try:
            resolved(Imported("".join(parts)).export("eaf")[0])
        except Refusal as refusal:
            assert "no example" in str(refusal)  # noqa: PT017
