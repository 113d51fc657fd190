"""Text that is copied from FLEx or exported from ELAN. The samples are model-written."""

import pytest

from tests.formats.kit import Imported, fuzz, saved_forms
from tests.formats.office_files import docx, shown
from xigtedit.errors import Refusal
from xigtedit.formats.sentence import END, SPEAKER, START

DOG = [("mika", "dog"), ("tolu", "run"), ("mi", "PST")]
FISH = [("pela", "fish"), ("ni", "PL"), ("ke", "3SG"), ("sara", "swim away")]
COLUMNS = """\
1.1|\u200eWord|\u200eMika|tolumi||.
|Morphemes|mika|tolu|-mi
|Lex. Entries|mika|tolu₂|-ma
|Lex. Gloss|dog|run|PST
|Lex. Gram. Info.|n|v|v:Any
|Word Gloss|the dog|ran
|Word Cat.|n|v
\u200eFree \u200eThe dog ran.
Lit. Dog ran.

1.2|Word|Pelani||kesara||.
|Morphemes|pela|-ni|ke-|sara
|Lex. Gloss|fish|PL|3SG|swim away
Free The fish swim away.
""".replace("|", "\t")
COPIES = {
    "in columns": COLUMNS,
    "without gaps": COLUMNS.replace("\t\t", "\t"),
    "without blank lines": COLUMNS.replace("\n\n", "\n"),
    "with writing systems": COLUMNS.replace("Lex. Gloss", "Lex. Gloss Eng").replace(
        "Free ", "Free Eng "
    ),
}
INTERLINEAR = """\
file:///C:/dog.eaf
Monday, March 2, 2015 10:00 AM

{0} mika  tolu-mi
{1} dog   run-PST
{2} The dog ran.
TC     00:00:00.100 - 00:00:01.900

{3} pela-ni  ke-sara
{4} fish-PL  3SG-swim
{5} The fish swim.
TC     00:00:02.000 - 00:00:03.000
"""
TABBED = "".join(
    f"{tier}\tAna\t00:00:0{at}.100\t{at}.1\t00:00:0{at}.900\t{at}.9\t{value}\n"
    for tier, values in {
        "tx": ["mika tolu-mi", "pela-ni ke-sara"],
        "ge": ["dog run-PST", "fish-PL 3SG-swim"],
        "ft": ["The dog ran.", "The fish swim & dive."],
    }.items()
    for at, value in enumerate(values)
)


@pytest.mark.parametrize("name", COPIES)
def test_rows_copied_from_flex(name):
    imported = Imported(COPIES[name])
    assert [(s.label, s.text) for s in imported.sentences] == [
        ("1.1", "Mika tolumi."),
        ("1.2", "Pelani kesara."),
    ]
    assert (imported.pairs(), imported.pairs(1), imported.remarks) == (DOG, FISH, [])
    assert [len(word.morphemes) for word in imported.sentences[1].words] == [2, 2, 0]
    assert imported.values("gw") == ["the dog", "ran"]
    assert imported.values("m-annotations") == ["mika", "tolu₂", "ma"]
    assert imported.values("t") + imported.values("t_b") == ["The dog ran.", "Dog ran."]


def test_flex_may_name_only_the_translation():
    imported = Imported("1\tMika\ttolumi\n\tmika\ttolu\t-mi\n\tdog\trun\tPST\nFree The dog ran.")
    assert (imported.values("w"), imported.pairs()) == (["Mika", "tolumi"], DOG)
    assert imported.values("t") == ["The dog ran."]


def test_direction_marks_hide_no_name_in_a_document():
    rows = (
        "\u200eMorphemes\tmika\ttolu\t-mi¶\u200eLex. Gloss\tdog\trun\tPST¶\u200eFree The dog ran."
    )
    assert shown(Imported(docx(rows))) == ["mika/dog tolu-mi/run-PST ‘The dog ran.’"]


def test_a_line_without_a_name_is_reported_with_its_sentence():
    imported = Imported(COLUMNS + "Said in jest.\n")
    assert imported.remarks == ["line 11, IGT i2: A line here has no name. It is kept as a note."]


@pytest.mark.parametrize("names", ["Text Gloss Translation", "Talu Gloss English"])
def test_names_with_colons(names):
    text = "{}: mika tolu-mi\n{}: dog run-PST\n{}: The dog ran.\n".format(*names.split())
    assert shown(Imported(text * 2)) == ["mika/dog tolu-mi/run-PST ‘The dog ran.’"] * 2


def test_the_turns_of_a_conversation_are_no_named_lines():
    assert Imported("Ana: mika tolumi\nBo: pelani kesara\n" * 3).format.name == "text"


@pytest.mark.parametrize(
    "tiers", ["tx@Ana ge@Ana ft@Ana tx@Bo ge@Bo ft@Bo", "Ana Ana-gl Ana-ft Bo Bo-gl Bo-ft"]
)
def test_elans_interlinear_text(tiers):
    imported = Imported(INTERLINEAR.format(*(name.ljust(6) for name in tiers.split())))
    turns = [[s.attributes[name] for name in (SPEAKER, START, END)] for s in imported.sentences]
    assert turns == [["Ana", "100", "1900"], ["Bo", "2000", "3000"]]
    assert (imported.pairs(), imported.values("t", 1)) == (DOG, ["The fish swim."])


@pytest.mark.parametrize("data", [TABBED, *saved_forms(TABBED)])
def test_elans_annotations_with_tabs(data):
    imported = Imported(data)
    assert (imported.pairs(), imported.values("t", 1)) == (DOG, ["The fish swim & dive."])
    assert imported.sentences[1].attributes == {START: "1100", END: "1900", SPEAKER: "Ana"}


def test_elans_columns_with_tabs():
    header = "Begin Time - msec\tEnd Time - msec\tA_Transcription\tA_Gloss\tA_Translation\n"
    assert Imported(header + "0\t900\tmika tolu-mi\tdog run-PST\tThe dog ran.\n").pairs() == DOG


@pytest.mark.parametrize(
    ("sample", "name"), [(COLUMNS, "labelled"), (INTERLINEAR, "labelled"), (TABBED, "elan-tabs")]
)
def test_mangled_text(sample, name):
    fuzz(sample, name, 25)


def test_annotations_may_be_quoted_and_have_a_title():
    quoted = "".join('"' + line.replace("\t", '"\t"') + '"\n' for line in TABBED.splitlines())
    assert Imported(f"The dog\n{quoted}").pairs() == DOG


def test_a_damaged_annotation_is_named():
    with pytest.raises(Refusal, match="line 2: this is not a tier’s name, two times and a value"):
        Imported(TABBED.replace("\t1.9\t", "\tn/a\t", 1))


def test_times_among_the_words_are_noticed():
    assert "among their words" in " ".join(Imported(TABBED.replace("\t", " ")).remarks)


@pytest.mark.parametrize("mark", ",;")
def test_elans_tabs_may_have_been_saved_by_a_spreadsheet(mark):
    rows = [
        ("tx", "A", "0.1", "1.9", '"Ee, mika; tolumi."'),
        ("tx", "A", "2.1", "3.9", "Weti sobeta."),
        ("ft", "A", "0.1", "1.9", "The dog ran."),
        ("ft", "A", "2.1", "3.9", "The child is sleeping."),
    ]
    imported = Imported("".join(mark.join(row) + "\n" for row in rows), name="a.csv")
    assert [s.text for s in imported.sentences] == ["Ee, mika; tolumi.", "Weti sobeta."]
    assert imported.values("t", 1) == ["The child is sleeping."]
