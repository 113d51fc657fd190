"""Praat TextGrids. The samples are model-written, and praatio is the second opinion."""

from collections import Counter
from itertools import pairwise
from random import Random

import pytest
from praatio import textgrid

from tests.editing.imported_samples import SAMPLES
from tests.editing.test_imported_properties import OPS, TIMING, edited_at_random
from tests.formats.kit import Imported, fuzz
from tests.formats.returning import after, typed
from tests.formats.test_eaf import checked
from xigtedit.errors import Refusal
from xigtedit.formats.sentence import GLOSS, SPEAKER, TRANSLATION, Field
from xigtedit.model.times import span_of

SAID = [
    ("mika tolumi sané", "dog run-PST home", 'The dog ran "home".'),
    ("sa nemi kalu", "DEF child sleep", "The child is asleep."),
    ("pelemi ku mika", "see-PST 1SG dog", "I saw the dog."),
    ("ku sané lomi", "1SG home go-PST", "I went to the house."),
]


def grid(*tiers, end=20):
    """As Praat writes it. A tier is a name with labels, each with its one or two times."""
    lines = ['File type = "ooTextFile"\nObject class = "TextGrid"\n']

    def add(depth, *texts):
        lines.extend("    " * depth + text + " " * (text[-1] != ":") for text in texts)

    add(0, "xmin = 0", f"xmax = {end}", "tiers? <exists>", f"size = {len(tiers)}")
    lines.append("item []: ")
    for number, (name, labels) in enumerate(tiers, 1):
        is_points, filled, edge = bool(labels) and len(labels[0]) == 2, [], 0
        for label in [] if is_points else [*labels, (end, end, "")]:
            filled += [(edge, label[0], "")] * (edge < label[0]) + [label]
            edge = label[1]
        own = labels if is_points else filled[:-1]
        kind, parts = ("TextTier", "points") if is_points else ("IntervalTier", "intervals")
        add(1, f"item [{number}]:")
        add(2, f'class = "{kind}"', f'name = "{name}"', "xmin = 0", f"xmax = {end}")
        add(2, f"{parts}: size = {len(own)}")
        for at, (*times, text) in enumerate(own, 1):
            add(2, f"{parts} [{at}]:")
            names = ("number", "mark") if is_points else ("xmin", "xmax", "text")
            values = [*times, '"' + text.replace('"', '""') + '"']
            add(3, *(f"{name} = {value}" for name, value in zip(names, values, strict=True)))
    return "\n".join(lines) + "\n"


def lines(texts, start=0.5123456789):
    return [(start + 4 * at, start + 4 * at + 1.5, text) for at, text in enumerate(texts)]


def cut(labels, divide=str.split):
    found = []
    for start, end, text in labels:
        parts = divide(text)
        edges = [start + (end - start) * at / len(parts) for at in range(len(parts))] + [end]
        found += zip(edges, edges[1:], parts, strict=False)
    return found


SENTENCES, GLOSSED, FREE = map(lines, zip(*SAID, strict=True))
WORDS, GLOSSES = cut(SENTENCES), cut(GLOSSED)
PHONES = cut(WORDS, list)
TONES = [(start + 0.1, "H*") for start, _, _ in WORDS[::2]]
REPLIES = lines(["ku nemi sa", "kalu mika lomi", "sané pelemi ku", "tolumi sa nemi"], 1.75)
ENGLISH = [(a, b, text.replace('"', "")) for a, b, text in FREE]
FULL = grid(
    ("utterance", SENTENCES),
    ("words", WORDS),
    ("gloss", GLOSSES),
    ("phones", PHONES),
    ("tones", TONES),
    ("English", FREE),
    ("to do", []),
)


def labels(data, tmp_path):
    (path := tmp_path / "out.TextGrid").write_bytes(data)
    found = textgrid.openTextgrid(str(path), includeEmptyIntervals=True, reportingMode="error")
    assert found.validate("error")
    for tier in found.tiers:
        if tier.tierType == "IntervalTier":
            edges = [tier.minTimestamp, *(t for own in tier.entries for t in own[:2])]
            assert edges[::2] == [*edges[1::2], tier.maxTimestamp]
    return {tier.name: [tuple(own) for own in tier.entries if own.label] for tier in found.tiers}


def test_sentences_words_phones_and_points_are_read():
    imported = Imported(FULL)
    first = imported.sentences[0]
    assert (first.text, span_of(first.attributes)) == ("mika tolumi sané", (512, 2012))
    assert first.get(TRANSLATION) == 'The dog ran "home".'
    assert [(w.form, w.get(GLOSS), span_of(w.attributes)) for w in first.words] == [
        ("mika", "dog", (512, 1012)),
        ("tolumi", "run-PST", (1012, 1512)),
        ("sané", "home", (1512, 2012)),
    ]
    assert first.get(Field("tones")) == "H* H*"
    assert first.get(Field("phones")).startswith("m i k a t")
    assert imported.remarks == []


def _silent(own):
    pauses = [(a[1], b[0], "sp") for a, b in pairwise(own) if a[1] < b[0]]
    return sorted([(0, own[0][0], "sil"), *own, *pauses])


LAYOUTS = {
    "one tier": [("Mary", SENTENCES)],
    "no sentences": [("phones", PHONES), ("words", WORDS)],
    "no telling names": [("MAU", PHONES), ("ORT", WORDS), ("x", TONES)],
    "no names": [("", PHONES), ("", WORDS), ("", SENTENCES)],
    "marked pauses": [("phone", _silent(PHONES)), ("word", _silent(WORDS))],
    "labels": [("1", SENTENCES), ("2", lines(["decl", "decl", "quest", "decl"]))],
    "empty intervals": [("text", sorted([*SENTENCES, (2.5, 3, ""), (3, 3.5, " ")]))],
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_its_sentences_and_goes_back_the_same(name):
    imported = Imported(text := grid(*LAYOUTS[name]))
    assert [(s.text, span_of(s.attributes)) for s in imported.sentences] == [
        (said, (round(1000 * a), round(1000 * b))) for a, b, said in SENTENCES
    ]
    assert imported.export("textgrid") == (text.encode(), [])


@pytest.mark.parametrize("other", [lines(["Story", "Story", "Quote", "Story"]), cut(ENGLISH)])
def test_speech_in_english_is_no_translation(other):
    imported = Imported(grid(("Mary", ENGLISH), ("chunk", other)))
    assert [s.text for s in imported.sentences] == [text for _, _, text in ENGLISH]


@pytest.mark.parametrize(
    "tiers",
    [
        [("Ana", SENTENCES), ("Ben", REPLIES)],
        [("Ana", SENTENCES), ("Ana words", WORDS), ("Ben", REPLIES), ("Ben words", cut(REPLIES))],
        [("words_Ana", WORDS), ("words_Ben", cut(REPLIES))],
        [
            *[("Ana - words", WORDS), ("Ana - phones", PHONES)],
            *[("Ben - words", cut(REPLIES)), ("Ben - phones", cut(cut(REPLIES), list))],
        ],
    ],
)
def test_speakers_who_talk_at_once_are_told_apart(tiers):
    imported = Imported(text := grid(*tiers))
    assert [(s.attributes[SPEAKER], s.text) for s in imported.sentences] == [
        pair
        for a, b in zip(SENTENCES, REPLIES, strict=True)
        for pair in [("Ana", a[2]), ("Ben", b[2])]
    ]
    assert imported.export("textgrid") == (text.encode(), [])


def _short(text):
    head, _, body = text.partition("\n\n")
    own = [line.strip() for line in body.splitlines() if not line.strip().endswith(":")]
    return (
        head + "\n\n" + "".join(f"{line.split('= ')[-1].removeprefix('tiers? ')}\n" for line in own)
    )


@pytest.mark.parametrize("form", [str, _short])
@pytest.mark.parametrize(
    ("encoding", "mark", "line_end"),
    [
        ("utf-8", "", "\n"),
        ("utf-16-be", "\ufeff", "\n"),
        ("utf-16-le", "\ufeff", "\r\n"),
        ("latin-1", "", "\r\n"),
    ],
)
def test_it_goes_back_to_the_byte_however_it_was_saved(form, encoding, mark, line_end):
    imported = Imported(data := (mark + form(FULL)).replace("\n", line_end).encode(encoding))
    assert imported.sentences[0].text == "mika tolumi sané"
    assert imported.export("textgrid") == (data, [])


def test_times_closer_than_a_millisecond_and_labels_of_several_lines_go_back():
    own = [(-0.25, 1.00001, 'a "b"\n! c = 3 '), (1.00001, 1.00002, "d"), (1.00002, 2, "<e> [1]")]
    text = grid(("text", own)).replace("xmin = 0 ", "xmin = -0.25 ")
    assert Imported(text).export("textgrid") == (text.encode(), [])


def test_a_chronological_file_is_read():
    text = '"Praat chronological TextGrid text file"\n0 3   ! Time domain.\n1   ! Tiers.\n'
    text += '"IntervalTier" "Ana" 0 3\n\n! Ana:\n1 0 1\n  "sa nemi"\n\n1 1 3\n  "ku lomi"\n'
    assert [s.text for s in Imported(text).sentences] == ["sa nemi", "ku lomi"]


def test_edits_change_only_what_they_reach(edit, tmp_path):
    times = (1, "set_times", {"start": 4600, "end": 7000})
    data, losses = after(edit, Imported(FULL), typed("w1", "mika’"), times)
    old, new = labels(FULL.encode(), tmp_path), labels(data, tmp_path)
    assert (list(new), losses) == (list(old), [])
    assert new["utterance"][:2] == [(*SENTENCES[0][:2], "mika’ tolumi sané"), (4.6, 7, SAID[1][0])]
    assert new["English"][1] == (4.6, 7, SAID[1][2])
    assert [own[:2] for own in new["words"]] == [own[:2] for own in new["gloss"]]
    assert (new["words"][3][0], new["words"][6:]) == (4.6, old["words"][6:])
    assert [own[2] for own in new["phones"]] == [own[2] for own in old["phones"]]
    assert new["tones"] == old["tones"]


def test_new_rows_get_tiers_and_a_letter_that_latin_1_lacks_makes_it_utf_8(edit, tmp_path):
    imported = Imported(grid(("Mary", SENTENCES)).encode("latin-1"))
    glossed = (0, "analyse_word", {"word": "w2", "text": "tolu-mi", "glosses": ["ŋo", "PST"]})
    data, losses = after(
        edit,
        imported,
        (0, "add_tier", {"type": "words", "parents": {"segmentation": "p"}, "tokenize": "words"}),
        glossed,
    )
    assert "UTF-8" in losses[0]
    assert labels(data, tmp_path) == {
        "Mary": SENTENCES,
        "Words": SENTENCES[:1],
        "Morphemes": [(*SENTENCES[0][:2], "mika tolu-mi sané")],
        "Gloss": [(*SENTENCES[0][:2], "? ŋo-PST ?")],
    }


@pytest.mark.parametrize("name", ["eaf", "flextext", "toolbox"])
def test_a_corpus_from_elsewhere_is_written_and_read_again(name, tmp_path):
    source = Imported(SAMPLES[name].replace("TIME_ORIGIN", "OTHER"))
    data, _ = source.export("textgrid")
    assert labels(data, tmp_path)["text@Ana"][0][:2] == (0, 2)
    again = Imported(data)
    assert [(s.text, s.attributes[SPEAKER], s.get(TRANSLATION)) for s in again.sentences] == [
        (s.text, s.attributes[SPEAKER], s.get(TRANSLATION)) for s in source.sentences
    ]
    assert again.pairs(1) == source.pairs(1)


def test_it_makes_a_valid_elan_file_that_links_to_the_recording_of_its_name():
    data, _ = Imported(FULL, name="story 1.TextGrid").export("eaf")
    assert checked(data)
    assert b'RELATIVE_MEDIA_URL="./story 1.wav"' in data


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (lambda text: text[:700], r"line \d+: the TextGrid is cut off"),
        (lambda text: text.replace('""home""', '"home"'), "not doubled"),
        (lambda text: text.replace("size = 7", "size = 6"), "goes on after its last tier"),
        (lambda text: text.replace("xmax = 20 ", "xmax = 1e99 "), "line 5: .* is no time"),
    ],
)
def test_a_damaged_file_is_refused_with_its_line(damage, said):
    with pytest.raises(Refusal, match=said):
        Imported(damage(FULL))


def test_mangled_files_are_read_or_refused():
    fuzz(_short(grid(("words", WORDS[:6]), ("tones", TONES[:2]))), "textgrid", rounds=60)


@pytest.mark.parametrize("tiers", [FULL, grid(*LAYOUTS["marked pauses"])], ids=["full", "words"])
def test_after_any_edits_it_is_valid_and_has_the_editors_words(tiers, tmp_path):
    xml = Imported(tiers).xml
    ops = OPS | TIMING
    for seed in range(6):
        edited = Imported(edited_at_random(Random(seed), xml, ops=ops))
        found = labels(edited.export("textgrid")[0], tmp_path)
        written = [own[2] for name in found if name.startswith("word") for own in found[name]]
        words = [word.form.strip() for own in edited.sentences for word in own.words]
        assert Counter(w for w in written if w not in ("sil", "sp")) == Counter(filter(None, words))


@pytest.mark.parametrize(
    ("name", "said"), [("bobby", "BOBBY RIPPED THE LEDGER"), ("mary", "mary rolled the barrel")]
)
def test_real_files_are_read_and_go_back(corpora, name, said):
    imported = Imported(data := (corpora / "sound" / f"{name}.TextGrid").read_bytes())
    assert [[word.form for word in s.words] for s in imported.sentences] == [said.split()]
    assert imported.export("textgrid")[0].strip() == data.strip()
