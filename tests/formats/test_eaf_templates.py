"""Model-written ELAN files, laid out as the templates of well-known projects and programs are."""

import re

import pytest

from tests.formats.kit import Imported
from tests.formats.story import (
    ENGLISH,
    GLOSSED,
    NAMES,
    NOTES,
    PAIRS,
    SEGMENTED,
    SPANISH,
    TEXT,
    classes,
    cyrillic,
    loose,
)
from tests.formats.test_eaf_shapes import eaf
from xigtedit.formats.sentence import GLOSS, TRANSLATION

ALL = range(len(TEXT))
A, B = [at for at in ALL if at % 4 != 3], [at for at in ALL if at % 4 == 3]
CLASSES = [*map(classes, GLOSSED)]
PHASES = ["preparation", "stroke", "hold", "retraction"]


def timed(lines, turns=ALL, late=0):
    return [(at * 4000 + late, at * 4000 + 3000 + late, lines[at]) for at in turns if lines[at]]


def timed_tokens(lines, turns=ALL):
    found = []
    for at in turns:
        tokens = lines[at].split()
        times = [at * 4000 + 3000 * n // len(tokens) for n in range(len(tokens) + 1)]
        found += zip(times, times[1:], tokens, strict=False)
    return found


def each(lines, turns=ALL):
    return [lines[at] for at in turns]


def words(lines, turns=ALL):
    return ["|".join(line.strip(".").split()) for line in each(lines, turns)]


def per_word(lines, turns=ALL, cut="|-"):
    return [word.replace("-", cut) for line in each(lines, turns) for word in line.split()]


def per_morpheme(lines, turns=ALL):
    return " ".join(loose(each(lines, turns))).split()


def analysis(parent, names, turns=ALL, who=""):
    wd, mb, ge, ps = names.split()
    return [
        (wd, "many", parent, words(TEXT, turns), who),
        (mb, "many", wd, per_word(SEGMENTED, turns), who),
        (ge, "one", mb, per_morpheme(GLOSSED, turns), who),
        (ps, "one", mb, per_morpheme(CLASSES, turns), who),
    ]


def corpa(who, turns):
    return [
        (f"ref@{who}", "top", "", timed(NAMES, turns), who),
        (f"tx@{who}", "one", f"ref@{who}", each(TEXT, turns), who),
        *analysis(f"tx@{who}", f"mot@{who} mb@{who} ge@{who} rx@{who}", turns, who),
        (f"ft@{who}", "one", f"ref@{who}", each(ENGLISH, turns), who),
    ]


GLOSSED_TEMPLATES = {
    "ELAN-CorpA": [*corpa("SP1", A), *corpa("SP2", B)],
    "DoReCo": [
        ("ref@X", "top", "", timed(NAMES), "X"),
        ("tx@X", "one", "ref@X", TEXT, "X"),
        ("ft@X", "one", "ref@X", ENGLISH, "X"),
        ("wd@X", "cut", "ref@X", timed_tokens(TEXT), "X"),
        ("mb@X", "many", "wd@X", per_word(SEGMENTED), "X"),
        ("gl@X", "one", "mb@X", per_morpheme(GLOSSED), "X"),
        ("ps@X", "one", "mb@X", per_morpheme(CLASSES), "X"),
        ("ph@X", "many", "mb@X", ["|".join(m.strip("-")) for m in per_morpheme(SEGMENTED)], "X"),
    ],
    "FLEx": [
        ("A_phrase-segnum-en", "top", "", timed([str(at + 1) for at in ALL])),
        ("A_phrase-gls-en", "one", "A_phrase-segnum-en", ENGLISH),
        ("A_phrase-note-en", "one", "A_phrase-segnum-en", NOTES),
        *analysis(
            "A_phrase-segnum-en", "A_word-txt-x A_morph-txt-qaa A_morph-gls-en A_morph-msa-en"
        ),
        ("A_morph-cf-qaa", "one", "A_morph-txt-qaa", per_morpheme(SEGMENTED)),
        (
            "A_morph-type",
            "one",
            "A_morph-txt-qaa",
            ["suffix" if m[0] == "-" else "stem" for m in per_morpheme(SEGMENTED)],
        ),
    ],
    "Multi-CAST": [
        ("utterance_id", "top", "", timed(NAMES)),
        ("utterance", "one", "utterance_id", TEXT),
        ("grammatical_words", "many", "utterance", words(SEGMENTED)),
        ("gloss", "one", "grammatical_words", per_word(GLOSSED, cut="-")),
        (
            "graid",
            "one",
            "gloss",
            ["v:pred" if w[0] == "v" else "np.h:s" for w in per_word(CLASSES)],
        ),
        ("utterance_translation", "one", "utterance", ENGLISH),
    ],
    "from Toolbox": [
        ("ref@unknown", "top", "", timed(NAMES)),
        *analysis("ref@unknown", "tx@unknown mb@unknown ge@unknown ps@unknown"),
        ("ft@unknown", "one", "ref@unknown", ENGLISH),
        ("fn@unknown", "one", "ref@unknown", SPANISH),
        ("dt@unknown", "one", "ref@unknown", ["12/Mar/2004"] * len(TEXT)),
    ],
    "DOBES": [
        ("ref", "top", "", timed(NAMES)),
        ("orth", "one", "ref", TEXT),
        ("phon", "one", "ref", [t.lower().replace("r", "ɾ").replace("e", "ɛ") for t in TEXT]),
        *analysis("orth", "word morph gloss pos"),
        ("comment", "one", "ref", NOTES),
        ("trans", "one", "ref", ENGLISH),
    ],
    "from CHAT": [
        ("CHI", "top", "", timed(TEXT, A), "CHI"),
        ("xmor@CHI", "one", "CHI", each(SEGMENTED, A), "CHI"),
        ("xgls@CHI", "one", "CHI", each(GLOSSED, A), "CHI"),
        ("eng@CHI", "one", "CHI", each(ENGLISH, A), "CHI"),
        ("MOT", "top", "", timed(TEXT, B), "MOT"),
        ("xmor@MOT", "one", "MOT", each(SEGMENTED, B), "MOT"),
        ("xgls@MOT", "one", "MOT", each(GLOSSED, B), "MOT"),
        ("eng@MOT", "one", "MOT", each(ENGLISH, B), "MOT"),
    ],
    "a gloss line under the sentence": [
        ("text", "top", "", timed(SEGMENTED)),
        ("literal", "one", "text", GLOSSED),
        ("free", "one", "text", ENGLISH),
    ],
    "loose affixes in whole lines": [
        ("text", "top", "", timed(TEXT)),
        ("parse", "one", "text", loose(SEGMENTED)),
        ("gloss", "one", "text", loose(GLOSSED)),
        ("free", "one", "text", ENGLISH),
    ],
    "whole lines, all at the top": [
        ("English", "top", "", timed(ENGLISH, late=90)),
        ("gloss", "top", "", timed(GLOSSED, late=30)),
        ("morphemes", "top", "", timed(SEGMENTED)),
        ("text", "top", "", timed(TEXT)),
    ],
    "words with glosses, and no morphemes": [
        ("text", "top", "", timed(TEXT)),
        ("words", "many", "text", words(SEGMENTED)),
        ("gloss", "one", "words", per_word(GLOSSED, cut="-")),
        ("free", "one", "text", ENGLISH),
    ],
    "speakers on unlike tiers": [
        *corpa("Ama", A),
        ("Weti", "top", "", timed(SEGMENTED, B)),
        ("Weti glosses", "one", "Weti", each(GLOSSED, B)),
        ("Weti English", "one", "Weti", each(ENGLISH, B)),
    ],
}
PLAIN_TEMPLATES = {
    "SayMore": [
        ("Transcription", "top", "", timed(TEXT)),
        ("Free Translation", "one", "Transcription", ENGLISH),
    ],
    "translated first": [
        ("Translation", "top", "", timed(ENGLISH)),
        ("Transcription", "one", "Translation", TEXT),
    ],
    "speakers who share a translation": [
        ("Ama", "top", "", timed(TEXT, A)),
        ("Weti", "top", "", timed(TEXT, B)),
        ("English", "top", "", timed(ENGLISH, late=50)),
        ("notes", "top", "", timed(NOTES, late=1500)),
    ],
    "gestures": [
        ("units", "top", "", [(at * 8000, at * 8000 + 7000, f"unit {at}") for at in range(6)]),
        ("phases", "many", "units", ["|".join(PHASES)] * 6),
        ("gaze", "top", "", timed(["left", "down", "at the camera"] * 4, late=2500)),
        ("speech", "top", "", timed(TEXT)),
        ("free", "one", "speech", ENGLISH),
        ("hand", "many", "speech", ["|".join(PHASES)] * len(TEXT)),
    ],
    "episodes above": [
        (
            "summary",
            "top",
            "",
            [(0, 23000, "They go to the river"), (24000, 47000, "At the house")],
        ),
        ("speech", "top", "", timed(TEXT)),
        ("free", "one", "speech", ENGLISH),
    ],
}


def renamed(tiers):
    """With names that say nothing, but for whose a tier is."""
    stems = {}

    def new(name):
        stem, at, who = name.partition("@")
        return name and stems.setdefault(stem, f"q{'bcdjkvxzyuio'[len(stems)]}q") + at + who

    return [(new(name), kind, new(parent), *rest) for name, kind, parent, *rest in tiers]


def read(tiers):
    """The builder writes the last tier first, which would leave nothing to their order."""
    head, *found, foot = re.split(r"(?s)(<TIER .*?</TIER>\n)", eaf(*tiers))
    return Imported(head + "".join(reversed(found)) + foot)


def letters(text):
    return "".join(filter(str.isalpha, text.lower()))


@pytest.mark.parametrize("naming", [list, renamed])
@pytest.mark.parametrize("name", [*GLOSSED_TEMPLATES, *PLAIN_TEMPLATES])
def test_a_template_is_read_whatever_its_tiers_are_called(name, naming):
    imported = read(naming((GLOSSED_TEMPLATES | PLAIN_TEMPLATES)[name]))
    sentences = imported.sentences
    assert [letters(s.text) for s in sentences] == [*map(letters, TEXT)]
    assert [s.get(TRANSLATION) for s in sentences] == ENGLISH
    if name in GLOSSED_TEMPLATES:
        assert [imported.pairs(at) for at in ALL] == PAIRS
    else:
        assert not any(word.fields for s in sentences for word in s.words)
    assert not any("--role" in remark for remark in imported.remarks)


@pytest.mark.parametrize("naming", [list, renamed])
def test_signs_are_the_words_of_the_sentences_that_the_translation_marks_off(naming):
    signs = [re.sub(r"-\w+", "", line).upper().replace("1SG", "IX-1") for line in GLOSSED]
    tiers = [
        ("LH-IDgloss", "top", "", timed_tokens(signs)[::3]),
        ("RH-IDgloss", "top", "", timed_tokens(signs)),
        ("Free translation", "top", "", timed(ENGLISH)),
    ]
    sentences = read(naming(tiers)).sentences
    assert [(s.text, s.get(TRANSLATION)) for s in sentences] == [*zip(signs, ENGLISH, strict=True)]
    assert not any(word.get(GLOSS) for s in sentences for word in s.words)


@pytest.mark.parametrize("naming", [list, renamed])
def test_morphemes_in_another_script_than_the_sentence(naming):
    tiers = [
        ("text", "top", "", timed(cyrillic(TEXT))),
        ("morphemes", "one", "text", SEGMENTED),
        ("gloss", "one", "text", GLOSSED),
        ("free", "one", "text", ENGLISH),
    ]
    imported = read(naming(tiers))
    assert [s.text for s in imported.sentences] == cyrillic(TEXT)
    assert [imported.pairs(at) for at in ALL] == PAIRS


@pytest.mark.parametrize("naming", [list, renamed])
def test_an_interviewer_who_speaks_the_language_of_translation_keeps_her_turns(naming):
    tiers = [*corpa("Ama", A), ("Interviewer", "top", "", timed(ENGLISH, B))]
    said = [s.text for s in read(naming(tiers)).sentences]
    assert said == [(ENGLISH if at in B else TEXT)[at] for at in ALL]


@pytest.mark.parametrize("naming", [list, renamed])
def test_a_listener_who_only_murmurs_during_the_story_is_a_speaker(naming):
    murmurs = [(at * 4000 + 900, at * 4000 + 1200, "mhm") for at in ALL]
    tiers = [*corpa("Ama", ALL), ("tx@Weti", "top", "", murmurs, "Weti")]
    said = [s.text for s in read(naming(tiers)).sentences]
    assert said == [text for line in TEXT for text in (line, "mhm")]


def test_a_literal_translation_of_signs_is_no_second_speaker():
    signs = [re.sub(r"-\w+", "", line).upper() for line in GLOSSED]
    literal = [" ".join(reversed(line.lower().split())) for line in signs]
    tiers = [("RH-IDgloss", "top", "", timed_tokens(signs))]
    tiers += [("FreeTransl", "top", "", timed(ENGLISH)), ("LitTransl", "top", "", timed(literal))]
    assert [[w.form for w in s.words] for s in read(tiers).sentences] == [s.split() for s in signs]


def test_of_two_scripts_the_sentence_is_in_that_of_its_words():
    tiers = [("ref", "top", "", timed(NAMES)), ("st", "one", "ref", cyrillic(TEXT))]
    tiers += [
        ("ts", "one", "ref", TEXT),
        ("tx", "many", "ref", [x.replace(" ", "|") for x in TEXT]),
    ]
    assert [sentence.text for sentence in read(tiers).sentences] == TEXT
