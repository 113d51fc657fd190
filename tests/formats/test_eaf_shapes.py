"""One invented sentence in the many hierarchies that ELAN files have."""

from itertools import count

import pytest

from tests.formats.kit import Imported
from xigtedit.formats.sentence import TRANSLATION

TYPES = {
    "top": "",
    "one": "Symbolic_Association",
    "many": "Symbolic_Subdivision",
    "cut": "Time_Subdivision",
    "in": "Included_In",
}
MEDIA = '<MEDIA_DESCRIPTOR MEDIA_URL="file:///a b.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="2000"/>'
PAIRS = [("miká", "dog"), ("tolu", "run"), ("mi", "PST")]


def eaf(*tiers):
    """A tier is (name, type, parent, values) and perhaps a speaker.

    Timed values are (start, end, text), with a name for a time that is not aligned. Others are one
    text for each parent, with | between its parts.
    """
    ids, slots, made, numbers = {}, {}, [], count(1)
    for name, type_, parent, values, *speaker in tiers:
        own, lines = ids.setdefault(name, []), []
        for at, value in enumerate(values):
            if isinstance(value, tuple):
                ends = [slots.setdefault(time, f"ts{len(slots)}") for time in value[:2]]
                links = 'TIME_SLOT_REF1="{}" TIME_SLOT_REF2="{}"'.format(*ends)
                parts = [("ALIGNABLE", value[2])]
            else:
                links = f'ANNOTATION_REF="{ids[parent][at]}"'
                parts = [("REF", part) for part in value.split("|")]
            for n, (kind, text) in enumerate(parts):
                previous = f' PREVIOUS_ANNOTATION="{own[-1]}"' if n else ""
                own.append(f"a{next(numbers)}")
                lines.append(
                    f'<ANNOTATION><{kind}_ANNOTATION ANNOTATION_ID="{own[-1]}" {links}{previous}>'
                    f"<ANNOTATION_VALUE>{text.replace('<', '&lt;')}</ANNOTATION_VALUE>"
                    f"</{kind}_ANNOTATION></ANNOTATION>\n"
                )
        about = f' PARENT_REF="{parent}"' * bool(parent) + f' PARTICIPANT="{"".join(speaker)}"'
        start = f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF="{type_}"{about}>\n'
        # Children come first and annotations last to first, since no order may be relied on.
        made.insert(0, start + "".join(reversed(lines)) + "</TIER>\n")
    times = "".join(
        f'<TIME_SLOT TIME_SLOT_ID="{id_}"' + f' TIME_VALUE="{t}"' * isinstance(t, int) + "/>"
        for t, id_ in slots.items()
    )
    types = "".join(
        f'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{n}" CONSTRAINTS="{c}"/>' for n, c in TYPES.items()
    )
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<ANNOTATION_DOCUMENT><HEADER>{MEDIA}</HEADER>\n'
        f"<TIME_ORDER>{times}</TIME_ORDER>\n{''.join(made)}{types}</ANNOTATION_DOCUMENT>\n"
    )


def said(text="miká tolumi", name="A"):
    return (name, "top", "", [(0, 900, text)])


def analysis(parent="A", names="BCD"):
    return [
        (names[0], "many", parent, ["miká|tolumi"]),
        (names[1], "many", names[0], ["miká", "tolu|-mi"]),
        (names[2], "one", names[1], ["dog", "run", "-PST"]),
    ]


FREE = ("E", "one", "A", ["The dog ran."])
WORDS = ("B", "many", "A", ["miká|tolumi"])
TIMED = [(0, 300, "miká"), (400, 700, "tolu"), (700, 900, "-mi")]
SHAPES = {
    "plain": [said(), *analysis(), FREE],
    "misleading names": [
        said(name="notes"),
        *analysis("notes", ["tx", "word", "m"]),
        ("E", "one", "notes", ["The dog ran."]),
    ],
    "no sentence tier": [said("story.001"), *analysis(), FREE],
    "labels over sentences": [
        said("story.001"),
        FREE,
        ("F", "one", "A", ["Miká tolumi."]),
        *analysis("F"),
    ],
    "no morpheme tier": [
        said(),
        ("B", "many", "A", ["miká|tolu-mi"]),
        ("D", "one", "B", ["dog", "run-PST"]),
        FREE,
    ],
    "no word tier": [
        said(),
        ("C", "many", "A", ["miká|tolu|-mi"]),
        ("D", "one", "C", ["dog", "run", "PST"]),
        FREE,
    ],
    "en dashes": [
        said(),
        WORDS,
        ("C", "many", "B", ["miká", "tolu–mi"]),
        ("D", "many", "B", ["dog", "run–PST"]),
        FREE,
    ],
    "glosses beside morphemes": [
        said(),
        *analysis()[:2],
        ("D", "many", "B", ["dog", "run|PST"]),
        FREE,
    ],
    "hyphens alone": [
        said(),
        WORDS,
        ("C", "many", "B", ["miká", "tolu|-|mi"]),
        ("D", "one", "C", ["dog", "run", "-", "PST"]),
        FREE,
    ],
    "whole lines": [
        said(),
        ("C", "one", "A", ["miká tolu-mi"]),
        ("D", "one", "A", ["dog run-PST"]),
        FREE,
    ],
    "whole lines with tabs and en dashes": [
        said(),
        ("C", "one", "A", ["miká\ttolu–mi"]),
        ("D", "one", "C", ["dog\trun–PST"]),
        FREE,
    ],
    "all under the sentence": [
        said(),
        WORDS,
        ("C", "many", "A", ["miká|tolu|-mi"]),
        ("D", "many", "A", ["dog|run|-PST"]),
        FREE,
    ],
    "unaligned slots": [
        said(),
        ("B", "cut", "A", [(0, "x", "miká"), ("x", 900, "tolumi")]),
        ("C", "cut", "B", [(0, "x", "miká"), ("x", "y", "tolu"), ("y", 900, "-mi")]),
        analysis()[2],
        FREE,
    ],
    "independent translation": [said(), *analysis(), ("E", "top", "", [(40, 950, "The dog ran.")])],
    "all independent": [
        said(),
        ("words", "top", "", [(0, 300, "miká"), (400, 900, "tolumi")]),
        ("morphs", "top", "", TIMED),
        ("gloss", "top", "", [(0, 300, "dog"), (400, 700, "run"), (700, 900, "PST")]),
        ("E", "top", "", [(0, 900, "The dog ran.")]),
    ],
    "words at the top": [
        ("words", "top", "", [(0, 300, "miká"), (400, 900, "tolumi")]),
        *analysis(names=["words", "C", "D"])[1:],
        ("free", "top", "", [(0, 900, "The dog ran.")]),
    ],
    "clauses between": [
        said(),
        FREE,
        ("clause", "many", "A", ["miká tolumi|"]),
        *analysis("clause"),
    ],
    "from Toolbox": [
        said("story 001", "ref"),
        *analysis("ref", ["tx", "mb", "ge"]),
        ("ft", "one", "ref", ["The dog ran."]),
        ("dt", "one", "ref", ["01/Jan/2001"]),
    ],
    "from FLEx": [
        ("interlinear-text-title-en", "top", "", [(0, 5000, "A short story")]),
        ("A_paragraph", "in", "interlinear-text-title-en", [(0, 2000, "")]),
        ("A_phrase-segnum-en", "in", "A_paragraph", [(0, 900, "1.1")]),
        ("A_phrase-gls-en", "one", "A_phrase-segnum-en", ["The dog ran."]),
        *analysis("A_phrase-segnum-en", ["A_word-txt-qaa", "A_morph-txt-qaa", "A_morph-gls-en"]),
        ("A_morph-cf-qaa", "one", "A_morph-txt-qaa", ["miká", "tol", "-mi"]),
        ("A_morph-type", "one", "A_morph-txt-qaa", ["stem", "root", "suffix"]),
        ("A_word-gls-en", "one", "A_word-txt-qaa", ["dog", "it ran"]),
    ],
    "with phones and pauses": [
        ("ref@X", "top", "", [(0, 900, "0001_story"), (900, 1200, "<p:>")], "X"),
        ("tx@X", "one", "ref@X", ["miká tolumi", "<p:>"], "X"),
        ("ft@X", "one", "ref@X", ["The dog ran.", "<p:>"], "X"),
        (
            "wd@X",
            "cut",
            "ref@X",
            [(0, 400, "miká"), (400, 900, "tolumi"), (900, 1200, "<p:>")],
            "X",
        ),
        ("mb@X", "cut", "wd@X", [(0, 400, "miká"), *TIMED[1:]], "X"),
        ("gl@X", "one", "mb@X", ["dog", "run", "-PST"], "X"),
        ("ps@X", "one", "mb@X", ["n", "v", "-tam"], "X"),
        ("ph@X", "cut", "mb@X", [(700, 780, "m"), (780, 900, "i")], "X"),
    ],
}
SAMPLE = eaf(*SHAPES["plain"])


@pytest.mark.parametrize("shape", SHAPES)
def test_roles_come_from_the_hierarchy_and_the_content(shape):
    imported = Imported(eaf(*SHAPES[shape]))
    (sentence,) = imported.sentences
    assert imported.pairs() == PAIRS
    assert sentence.text.lower().strip(".") == "miká tolumi"
    assert len(sentence.words) == 2
    assert sentence.get(TRANSLATION) == "The dog ran."
    assert (sentence.attributes["start-time"], sentence.attributes["end-time"]) == ("0", "900")


@pytest.mark.parametrize(
    ("names", "roles"),
    [
        (("Mary English", "John English"), {}),
        (("en1", "en2"), {"Mary": "sentence", "John": "sentence"}),
    ],
)
def test_two_who_speak_at_once_on_tiers_that_only_have_their_names(names, roles):
    data = eaf(
        ("Mary", "top", None, [(0, 2000, "mika tolumi")]),
        (names[0], "top", None, [(0, 2000, "The dog ran.")]),
        ("John", "top", None, [(400, 2200, "ee nemi")]),
        (names[1], "top", None, [(400, 2200, "Yes, home.")]),
    )
    said = {(s.text, s.get(TRANSLATION)) for s in Imported(data, roles=roles).sentences}
    assert said == {("mika tolumi", "The dog ran."), ("ee nemi", "Yes, home.")}
