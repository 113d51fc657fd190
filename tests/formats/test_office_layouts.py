"""The ways in which people set examples in a document. The samples are model-written."""

import pytest

from tests.formats.kit import Imported
from tests.formats.office_files import docx, shown, table
from xigtedit.formats.sentence import GLOSS, NOTE, POS
from xigtedit.model.languages import Language

DOG = "mika/dog tolu-mi/run-PST ‘The dog ran.’"
FISH = "nu/1SG pela-ni/fish-PL kota-mi/catch-PST ‘I caught fish.’"
BEFORE, AFTER = "The past is marked by a suffix, as in (1).", "The same holds of SVO orders."
TABBED = "(1)\tmika\ttolu-mi¶\tdog\trun-PST¶\t‘The dog ran.’"

LAYOUTS = {
    "tabs": ([TABBED], [DOG]),
    "runs of tabs": (["(1) \t\tmika\t \ttolu-mi¶dog\t\trun\t-PST\t¶‘The dog ran.’"], [DOG]),
    "spaces": (["(1)  mika   tolu-mi¶     dog    run-PST¶     ‘The dog ran.’"], [DOG]),
    "line breaks": (["(1) mika tolu-mi\ndog run-PST\n‘The dog ran.’"], [DOG]),
    "blank paragraphs": ([TABBED.replace("¶", "¶¶")], [DOG]),
    "no number": (["mika tolu-mi¶dog run-PST¶‘The dog ran.’"], [DOG]),
    "no quotes": (["1.\tmika\ttolu-mi¶\tdog\trun-PST¶\tThe dog ran."], [DOG]),
    "a bare number": (["7\tmika\ttolu-mi¶\tdog\trun-PST¶\tThe dog ran."], [DOG]),
    "a spelled number": (["Example 3: mika tolu-mi¶dog run-PST¶“The dog ran.”"], [DOG]),
    "a number above": (["(1)¶mika\ttolu-mi¶dog\trun-PST¶‘The dog ran.’"], [DOG]),
    "no translation": (["(1)\t*mika\ttolu¶\tdog\trun"], ["*mika/dog tolu/run"]),
    "a translation beside": (["(1)\tmika\ttolu-mi\t‘The dog ran.’¶\tdog\trun-PST"], [DOG]),
    "a translation beside the gloss": (
        ["(1)\tmika\ttolu-mi¶\tdog\trun-PST\t‘The dog ran.’"],
        [DOG],
    ),
    "a wrapped translation": ([TABBED.replace("dog ran", "dog¶\tran")], [DOG]),
    "a gloss that is a number": (["(1)\tnu\ttolu¶\t1\trun¶\t‘I run.’"], ["nu/1 tolu/run ‘I run.’"]),
    "a gloss with a stop": (["(1)\tnu\ttolu¶\t1s.\trun¶\t‘I run.’"], ["nu/1s. tolu/run ‘I run.’"]),
    "glottal stops": (
        ["(1)\t'ami\tsara'¶\tdog\triver¶\t'A river dog.'"],
        ["'ami/dog sara'/river ‘A river dog.’"],
    ),
    "a gloss of two words": (
        ["(1)\tmika\ttolu¶\tbig dog\trun¶\t‘It runs.’"],
        ["mika/big dog tolu/run ‘It runs.’"],
    ),
    "a word without a gloss": (
        ["(1)\tmika\tee\ttolu¶\tdog\t\trun¶\t‘It runs.’"],
        ["mika/dog ee tolu/run ‘It runs.’"],
    ),
    "a gloss under the third word": (
        ["(1) mika ne tolumi sara¶dog         ran       river¶‘It ran.’"],
        ["mika/dog ne tolumi/ran sara/river ‘It ran.’"],
    ),
    "an empty cell above a dash": (
        ["(1)\tmika\t\ttolu\t.¶\tdog\t-\trun\t¶\t‘It ran.’"],
        ["mika/dog _/- tolu/run . ‘It ran.’"],
    ),
    "German quotes": ([TABBED.replace("‘The dog ran.’", "‚The dog ran.‘ (Ander 1999)")], [DOG]),
    "two readings": (
        [TABBED.replace("‘The dog ran.’", "i. ‘The dog ran.’¶\tii. ‘A dog ran.’")],
        [f"{DOG} ‘A dog ran.’"],
    ),
    "speech in padded rows": (
        ['(1) a-mi     "  nu   tolu  ."¶    say-PST  "  1SG  run   ."¶‘He said I ran.’'],
        ['a-mi/say-PST "/" nu/1SG tolu/run ."/." ‘He said I ran.’'],
    ),
    "the sentence in one cell": (
        [table("Text|Mika tolumi.||", "Morphemes|mika|tolu|-mi", "Gloss|dog|run|PST")],
        ["mika/dog tolu-mi/run-PST"],
    ),
    "wrapped rows": (
        ["(2)\tnu\tpela-ni¶\t1SG\tfish-PL¶¶\tkota-mi¶\tcatch-PST¶\t‘I caught fish.’"],
        [FISH],
    ),
    "a word list": (["(1)\tmika\t‘dog’¶\tsara\t‘river’"], ["mika ‘dog’", "sara ‘river’"]),
    "side by side": (
        [
            "(1)\ta.\tmika\ttolu-mi\tb.\tnu\tpela-ni\tkota-mi¶\t\tdog\trun-PST\t\t1SG\tfish-PL\tcatch-PST"
            "¶\t\t‘The dog ran.’\t\t‘I caught fish.’"
        ],
        [DOG, FISH],
    ),
    "named rows": (
        ["Morphemes\tmika\ttolu\t-mi¶Lex. Gloss\tdog\trun\tPST¶Free The dog ran."],
        [DOG],
    ),
    "rows copied from FLEx": (
        [
            "1\tWord\tmika\ttolumi\t¶\tMorphemes\tmika\ttolu\t-mi¶\tLex. Entries\tmika\ttolu\t-ma"
            "¶\tLex. Gloss\tdog\trun\tPST¶\tLex. Gram. Info.\tn\tv\tv:Any¶\tFree The dog ran."
        ],
        [DOG],
    ),
    "all in one row": (["(1)\ttolu-mi\trun-PST\t‘ran’"], ["tolu-mi/run-PST ‘ran’"]),
    "a table": ([table("(1)|mika|tolu-mi", "|dog|run-PST", "|‘The dog ran.’|>")], [DOG]),
    "glosses in quotes": (
        [table("(1)|mika|tolu-mi", "|‘dog’|‘run-PST’", "|‘The dog ran.’|>")],
        [DOG],
    ),
    "a table without quotes": ([table("mika|tolu-mi", "dog|run-PST", "The dog ran.|>")], [DOG]),
    "a translation below a table": (
        [table("(1)|mika|tolu-mi", "|dog|run-PST"), "‘The dog ran.’"],
        [DOG],
    ),
    "a judgment in a column": (
        [table("(1)|*|mika|tolu-mi", "||dog|run-PST", "||‘The dog ran.’|>")],
        [f"*{DOG}"],
    ),
    "several in a table": (
        [
            table(
                "1|mika|tolu-mi|",
                "|dog|run-PST|",
                "|The dog ran.|>|>",
                "2|nu|pela-ni|kota-mi",
                "|1SG|fish-PL|catch-PST",
                "|I caught fish.|>|>",
            )
        ],
        [DOG, FISH],
    ),
    "several without numbers": (
        [
            table(
                "mika|tolu-mi|",
                "dog|run-PST|",
                "The dog ran.|>|>",
                "nu|pela-ni|kota-mi",
                "1SG|fish-PL|catch-PST",
                "I caught fish.|>|>",
            )
        ],
        [DOG, FISH],
    ),
    "a table for each band": (
        [
            table("(2)|nu|pela-ni", "|1SG|fish-PL"),
            "",
            table("|kota-mi", "|catch-PST"),
            "",
            table("|‘I caught fish.’"),
        ],
        [FISH],
    ),
    "a morpheme to a cell": (
        [table("(1)|mika|tolu|-mi", "|dog|run|PST", "|‘The dog ran.’|>|>")],
        [DOG],
    ),
    "words over their morphemes": (
        [table("(1)|mika|tolumi|>", "|mika|tolu|mi", "|dog|run|PST", "|‘The dog ran.’|>|>")],
        [DOG],
    ),
    "a word and its gloss to a cell": (
        [table("(1)|mika¶dog|tolu-mi¶run-PST", "|‘The dog ran.’|>")],
        [DOG],
    ),
    "an example to a cell": (
        [
            table(
                "a.|mika tolu-mi¶dog run-PST¶‘The dog ran.’|"
                "b.|nu pela-ni kota-mi¶1SG fish-PL catch-PST¶‘I caught fish.’"
            )
        ],
        [DOG, FISH],
    ),
    "a translation in the next cell": ([table("(1)|mika tolu-mi¶dog run-PST|The dog ran.")], [DOG]),
    "a translation in the last column": (
        [table("(1)|mika|tolu-mi|The dog ran.", "|dog|run-PST|")],
        [DOG],
    ),
    "a prompt above": (["(1)\tThe dog ran.¶\tmika tolu-mi¶\tdog run-PST"], [DOG]),
    "a list after it": ([TABBED, "a. note that the verb is last;"], [DOG]),
    "nested tables": (
        [table(["(1)", table("mika|tolu-mi", "dog|run-PST")], "|‘The dog ran.’")],
        [DOG],
    ),
    "a table for each word": (
        [table(["(1)", table("mika", "dog"), table("tolu|-mi", "run|-PST")], "|‘The dog ran.’|>")],
        [DOG],
    ),
    "named rows in a table": (
        [table("Text|mika|tolu-mi", "Gloss|dog|run-PST", "Translation|The dog ran.|>")],
        [DOG],
    ),
    "an example to a row": (
        [table("No.|Sentence|Gloss|Translation", "1|mika tolu-mi|dog run-PST|The dog ran.")],
        [DOG],
    ),
    "an example to a row, without a header": (
        [
            table(
                "(1)|mika tolu-mi|dog run-PST|‘The dog ran.’",
                "(2)|nu pela-ni kota-mi|1SG fish-PL catch-PST|‘I caught fish.’",
            )
        ],
        [DOG, FISH],
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_an_example_is_found_among_prose(name):
    body, wanted = LAYOUTS[name]
    assert shown(Imported(docx(BEFORE, *body, AFTER, "", TABBED))) == [*wanted, DOG]


@pytest.mark.parametrize(
    "other",
    [
        table("|SG|PL", "1|-mi|-ni", "2|-ti|-si") + "<w:p/>",
        table("(2)||SG|PL", "|1|-mi|-ni", "|2|-ti|-si"),
        table("Form|Gloss|Meaning", "-mi|PST|past tense", "-ke|ALL|allative"),
        table("NOM|mika|‘dog’", "ACC|mika-n|‘dog’", "GEN.PL|mika-ni-s|‘of dogs’"),
        table("|Labial|Velar", "Stop|p b|k g", "Nasal|m|ŋ"),
        "ACC\taccusative¶1SG\tfirst person¶NOM\tnominative",
        "1.\tIntroduction\t3¶2.\tThe NP and the VP\t7¶3.\tConclusion\t9",
        "1. Record the story.¶2. Transcribe it in ELAN.",
        "(1) shows that the verb comes last.",
        "Ander, B. (1999) Talu grammar.¶Berg, C. (2001) On DP and CP.",
        "ABS\tabsolutive¶F\tfeminine¶INF\tinfinitive¶M\tmasculine¶PL\tplural",
        "(1) illustrates the past.",
        "(2) has been said to be the rule in all¶of the dialects that we know of so far¶‘as is’.",
        table("Corpus|Words", "Talu-A|496", "Sara-BC|259"),
        "Source: what is said¶Gloss: what each word of it means¶Translation: what all of it means",
        "As Ander puts it:¶“The verb always comes last.”",
    ],
)
def test_other_tables_and_lists_are_no_examples(other):
    assert shown(Imported(docx(TABBED, "", BEFORE, other, AFTER))) == [DOG]


def test_parts_share_the_number_language_and_source_of_their_heading():
    imported = Imported(
        docx(
            "(12)\tTalu (Ander 1999: 4)¶\ta.\tMika tolumi.¶\t\tmika\ttolu-mi¶\t\tdog\trun-PST",
            "\t\t‘The dog ran.’ (Berg 2001: 7)¶\tb.\t*Tolumi mika.",
            "(13)\tPassive¶\tnu\tpela-ni\tkota-mi¶\t1SG\tfish-PL\tcatch-PST¶\t‘I caught fish.’",
        )
    )
    first, second, third = imported.sentences
    assert [s.label for s in (first, second, third)] == ["12a", "12b", "13"]
    assert (first.text, second.text, second.judgment) == ("Mika tolumi.", "Tolumi mika.", "*")
    assert first.language == second.language == Language("Talu")
    assert {m.text for m in first.metadata} >= {"Ander 1999: 4", "Berg 2001: 7"}
    assert (third.language, third.get(NOTE)) == (None, "Passive")
    assert imported.remarks == []


def test_prose_is_skipped_with_one_remark_unless_it_is_given_a_role():
    data = docx(BEFORE, TABBED, AFTER, "(2)\tThe dog barked.")
    (remark,) = Imported(data).remarks
    assert remark.startswith("The text between the examples is skipped: 2 lines, from “The past")
    kept = Imported(data, roles={"text between examples": "note"})
    assert ([s.get(NOTE) for s in kept.sentences], kept.remarks) == ([BEFORE, AFTER], [])
    roles = {"text between examples": "sentence", "examples without glosses": "ignore"}
    assert [s.text for s in Imported(data, roles=roles).sentences] == [
        BEFORE,
        "mika tolu-mi",
        AFTER,
    ]


@pytest.mark.parametrize("is_table", [False, True])
def test_word_classes_are_told_from_glosses_in_every_band(is_table):
    bands = [
        ["(1)|nu|pelani", "|nu|pela-ni", "|1SG|fish-PL", "|pro|n-sfx"],
        ["|sara|Mara", "|sara|Mara", "|river|Mara", "|n|propn"],
    ]
    body = [table(*band) if is_table else "¶".join(band).replace("|", "\t") for band in bands]
    imported = Imported(docx(body[0], "", body[1], "‘My fish.’"))
    assert shown(imported) == ["nu/1SG pela-ni/fish-PL sara/river Mara/Mara ‘My fish.’"]
    tags = [m.get(POS) for word in imported.sentences[0].words for m in word.morphemes]
    assert tags == ["pro", "n", "sfx", "n", "propn"]


def test_a_reference_above_each_example_is_its_label():
    body = "¶¶".join(f"dog.00{n}¶mika tolu-mi¶dog run-PST¶The dog ran." for n in (1, 2))
    assert [s.label for s in Imported(docx(body)).sentences] == ["dog.001", "dog.002"]


def test_a_questionnaire_may_have_the_translation_in_its_first_column():
    rows = ["English|Talu|Gloss", *["The dog ran.|mika tolu-mi|dog run-PST"] * 2]
    assert shown(Imported(docx(table(*rows)))) == [DOG, DOG]


def test_among_quoted_translations_a_line_of_prose_is_none():
    last = "(3) *tolu-mi mika¶run-PST dog"
    assert shown(Imported(docx(TABBED, TABBED, last, "It ran.")))[2].endswith("‘It ran.’")
    imported = Imported(docx(BEFORE, TABBED, BEFORE, TABBED, last, AFTER))
    assert shown(imported)[2] == "*tolu-mi/run-PST mika/dog"
    assert imported.sentences[2].get(NOTE) == AFTER


def test_a_further_row_is_kept_and_reported():
    imported = Imported(docx(TABBED.replace("run-PST", "run-PST¶\tperro\tcorrer-PST")))
    (remark,) = imported.remarks
    assert shown(imported) == [DOG]
    assert remark.startswith("example (1): The row “perro correr-PST” below the gloss is kept")


def test_an_example_without_signs_is_read_like_the_others():
    lines = [
        "mika tolu-mi¶dog run-PST¶The dog ran.¶El perro corrió.",
        "nu pela kota¶I fish catch¶I catch fish.¶Cojo peces.",
        "weti lume-ta¶child sleep-IPFV¶The child slept.¶El niño dormía.¶Note: she laughs.",
    ]
    imported = Imported(docx("¶¶".join(lines)))
    assert shown(imported) == [
        f"{DOG} ‘El perro corrió.’",
        "nu/I pela/fish kota/catch ‘I catch fish.’ ‘Cojo peces.’",
        "weti/child lume-ta/sleep-IPFV ‘The child slept.’ ‘El niño dormía.’",
    ]
    assert (imported.sentences[2].get(NOTE), imported.remarks) == ("she laughs.", [])


def test_what_is_numbered_and_not_read_is_named():
    paradigm = table("(2)||SG|PL", "|1|-mi|-ni", "|2|-ti|-si")
    first, _ = Imported(docx(TABBED, BEFORE, paradigm, AFTER)).remarks
    assert first.startswith("paragraph 5: “(2) SG PL” may be an example")


def test_speakers_share_the_number_of_their_dialogue():
    imported = Imported(docx(TABBED.replace("(1)", "(4) A:"), TABBED.replace("(1)", "B:")))
    assert [s.label for s in imported.sentences] == ["4A", "4B"]


def test_a_table_under_the_names_of_two_languages_lists_sentences():
    pairs = table("Talu|English", "Mika tolumi.|The dog ran.", "Nu kotami.|I caught it.")
    assert [s.text for s in Imported(docx(pairs)).sentences] == ["Mika tolumi.", "Nu kotami."]


@pytest.mark.parametrize(
    "text",
    [
        "\\ref 1¶\\tx mika tolumi¶\\mb mika tolu -mi¶\\ge dog  run  -PST¶\\ft The dog ran.",
        "\\ex. \\gll mika tolu-mi\\\\¶dog run-PST\\\\¶\\glt `The dog ran.'",
    ],
)
def test_toolbox_and_latex_in_a_document_are_read_as_such(text):
    assert shown(Imported(docx(text))) == [DOG]


def test_a_remark_names_the_example():
    imported = Imported(docx("(4) a. mika tolu-mi-ke¶dog run-PST¶‘The dog ran.’"))
    assert imported.remarks[0].startswith("example 4a")


def test_a_document_without_examples_is_read_as_sentences():
    story = Imported(docx("Mika tolumi. Nu kotami!", "", "Weti lumeta."))
    assert [s.text for s in story.sentences] == ["Mika tolumi.", "Nu kotami!", "Weti lumeta."]
    pairs = table("1|Mika tolumi.|The dog ran.", "2|Nu pelani kotami.|I caught fish.")
    assert shown(Imported(docx(pairs))) == [
        "Mika tolumi . ‘The dog ran.’",
        "Nu pelani kotami . ‘I caught fish.’",
    ]


def test_our_own_export_reads_back():
    words = [("mika-ni", "dog-PL"), ("sara=ke", "river=ALL"), ("t<um>olu", "<PFV>run")] * 7
    long = "\n".join(" ".join(line) for line in zip(*words, strict=True))
    text = f"(1) *mika tolu-mi\ndog run-PST\n‘The dog ran.’\n\n(2) {long}\n‘They ran.’"
    original = Imported(f"{text}\n\n(3) Nu kotami.")
    again = Imported(original.export("docx")[0])
    assert shown(again) == shown(original)


def test_our_own_export_says_by_its_styles_what_each_row_is():
    """Nothing in these rows would tell."""
    original = Imported(
        "text,words,morphemes,gloss,pos,word lemma,translation,note\n"
        "Text meaning!,text meaning,text mean-ing,word gloss-x,a b-c,t m,free,why\n",
        name="a.csv",
    )
    (again,) = Imported(original.export("docx")[0]).sentences
    assert (again.text, list(again.fields.values())) == ("Text meaning!", ["free", "why"])
    parts = [(m.form, m.get(GLOSS), m.get(POS)) for word in again.words for m in word.morphemes]
    assert parts == [("text", "word", "a"), ("mean", "gloss", "b"), ("ing", "x", "c")]
