"""Examples pasted from a paper, and bare sentences."""

import pytest

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.formats.format import NO
from xigtedit.formats.padding import in_width
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import formats, reader_for
from xigtedit.formats.sentence import GLOSS, TRANSLATION
from xigtedit.formats.writing import Writing
from xigtedit.model.orthography import orthography_of

SAMPLE = """(12) Talu (Ander 1999: 4)
  a. miká tolu-mi
     dog  run-PST
     sa nemi
     Q  here
     ‘Did the dog
     run here?’ (Berg 2001: 7)
  b. *tolu-mi miká
     run-PST dog
     Intended: ‘The dog ran.’
(13)\tsa\tlu
\tDEF\tsmall bird
\t“The bird.”
"""
RAN = [("mika", "dog"), ("tolu", "run"), ("mi", "PST")]


def test_numbers_headings_judgments_and_wrapping_however_they_were_saved():
    others = [SAMPLE.encode("cp1252"), SAMPLE.replace(" ", "\xa0"), SAMPLE.replace("\n", "\n\n")]
    for data in [SAMPLE, *saved_forms(SAMPLE), *others]:
        imported = Imported(data)
        assert [(s.label, s.judgment, s.text, s.get(TRANSLATION)) for s in imported.sentences] == [
            ("12a", "", "miká tolu-mi sa nemi", "Did the dog run here?"),
            ("12b", "*", "tolu-mi miká", "The dog ran."),
            ("13", "", "sa lu", "The bird."),
        ]
        assert [s.language and s.language.name for s in imported.sentences] == ["Talu"] * 2 + [None]
        assert [m.text for m in imported.sentences[0].metadata] == ["Berg 2001: 7", "Ander 1999: 4"]
        assert imported.pairs(2) == [("sa", "DEF"), ("lu", "small bird")]


@pytest.mark.parametrize("between", ["\n", "\n\n"])
@pytest.mark.parametrize("quotes", ["‘{}’", "`{}'", "'{}'", '"{}"', "{}"])
@pytest.mark.parametrize("top", ["", "Mika tolumi.\n"])
def test_examples_need_neither_numbers_nor_blank_lines(top, quotes, between):
    example = f"{top}mika tolu-mi\ndog run-PST\n{quotes.format('The dog ran.')}"
    imported = Imported(between.join([example] * 3))
    assert [imported.pairs(at) for at in range(len(imported.igts))] == [RAN] * 3
    assert {s.get(TRANSLATION) for s in imported.sentences} == {"The dog ran."}


@pytest.mark.parametrize(
    ("lines", "pairs"),
    [
        ("ka=mika tolu\nDEF=dog PST:run", "ka DEF mika dog tolu PST:run"),
        ("t<um>olu mika\n<PFV>run dog(F)", "um PFV tolu run mika dog(F)"),
        ("sa mika=lu\n[the dog]=ADD", "sa [the mika dog] lu ADD"),
        ("[ sa mika ] tolu\nDEF dog run", "sa DEF mika dog tolu run"),
        ("mika tolu\ndog run\n‘Dogs run.’", "mika dog tolu run"),
        ("'a mika\nDEF dog\n'The dog.'", "'a DEF mika dog"),
    ],
)
def test_leipzig_rules(lines, pairs):
    imported = Imported(lines)
    assert " ".join(text for pair in imported.pairs() for text in pair) == pairs
    assert imported.remarks == []


def test_a_word_without_a_gloss_stands_over_an_empty_cell():
    imported = Imported("sa mika tolu\nDEF dog")
    assert imported.values("w") == ["sa", "mika", "tolu"]
    assert imported.pairs() == [("sa", "DEF"), ("mika", "dog"), ("tolu", "")]
    assert "has 2 words and the sentence has 3" in imported.remarks[0]


def test_a_gloss_with_too_few_parts_goes_on_the_word():
    imported = Imported("tolu-mi\nrun.PST")
    assert imported.values("gw") == ["run.PST"]
    assert "tolu-mi" in imported.remarks[0]


def test_a_second_spelling_is_a_row_of_its_own():
    imported = Imported("tolli\ntolːi\nton-li\nrun-PST")
    assert (imported.values("w"), imported.values("w-annotations")) == (["tolli"], ["tolːi"])
    assert imported.pairs() == [("ton", "run"), ("li", "PST")]


@pytest.mark.parametrize("between", ["\n", " ", "\n\n"])
def test_bare_sentences_are_ready_for_glossing(between):
    imported = Imported(between.join(["Mika tolu-mi.", "Sa nemi?", "Lu ka."]))
    assert [s.text for s in imported.sentences] == ["Mika tolu-mi.", "Sa nemi?", "Lu ka."]
    assert imported.values("m") == ["Mika", "tolu-mi"]


def test_a_hyphen_divides_an_unglossed_line_only_among_segmented_ones():
    bare = "(2) Pita-Sione sa\n    ‘Is it Pita-Sione?’\n"
    paper = Imported(f"(1) tolu-mi\n    run-PST\n    ‘It ran.’\n{bare}")
    story = Imported(f"(1) tolumi\n    tolu-mi\n    run-PST\n    ‘It ran.’\n{bare}")
    for imported, morphemes in ((paper, "Pita Sione sa"), (story, "Pita-Sione sa")):
        for read in (imported, Imported(imported.export("text")[0])):
            assert read.values("m", 1) == morphemes.split()


@pytest.mark.parametrize("sign", "'’")
def test_glottal_stops_stay_in_their_words_and_quotation_marks_do_not(sign):
    text = "Mika tsik' tolu.\nSa 'nemi lu' ka.\nKa 'ama tsik'.\n".replace("'", sign)
    words = [" ".join(Imported(text).values("w", at)).replace(sign, "'") for at in range(3)]
    assert words == ["Mika tsik' tolu .", "Sa ' nemi lu ' ka .", "Ka 'ama tsik' ."]


@pytest.mark.parametrize("signs", ["''", "‘’", "’’"])
@pytest.mark.parametrize("between", ["\n", "\n\n"])
@pytest.mark.parametrize("above", ["Na'e ha'u 'a Sione.", "Pita-Sione nokem na", "(1) Mika tolu."])
def test_a_line_that_begins_with_a_glottal_stop_is_no_translation(above, between, signs):
    line = "{0}Oku ou {0}alu ki he fale{1}.".format(*signs)
    sentences = Imported(above + between + line).sentences
    assert [s.get(TRANSLATION) for s in sentences] == ["", ""]
    forms = [word.form for word in sentences[1].words]
    assert forms == [*line[:-1].split(), "."]


def test_a_pair_of_apostrophes_are_letters_where_others_begin_and_end_words():
    imported = Imported("'Ami tolu sa'.\nNu lu' ka.\nMika 'ako.")
    assert imported.values("w") == ["'Ami", "tolu", "sa'", "."]


def test_a_translation_in_straight_quotes_is_still_one():
    for line in ("'The bird ran.'", "'The bird ran'.", "'The birds' nest'"):
        [sentence] = Imported(f"tsik' tolu.\n{line}").sentences
        assert sentence.get(TRANSLATION).startswith("The bird")


@pytest.mark.parametrize(
    "wrapped",
    ["'He said 'go to\n    the house'.'", "‘A ‘bird’ or\n    so.’", "‘A ‘b\n    c’ d\n    e.’"],
)
def test_a_wrapped_translation_may_quote(wrapped):
    [sentence] = Imported(f"(1) tolu-mi\n    run-PST\n    {wrapped}").sentences
    assert sentence.get(TRANSLATION) == " ".join(wrapped[1:-1].split())


def test_the_orthography_is_guessed_and_kept():
    words = "!ama !ulu !iki " + " ".join(f"ch{v}m{w}" for v in "aiu" for w in "aiu")
    imported = Imported(f"{words}.\nSa ‘mika tolu.\nNemi’ ka.")
    found = orthography_of(Imported(imported.xml).writing.metadata)
    assert (found.letters, found.multigraphs) == ("'’-!", ("ch",))
    assert (imported.values("w")[0], imported.values("w", 1)[1:3]) == ("!ama", ["‘", "mika"])
    assert Imported("ሰላም፡ነው።").values("w") == ["ሰላም", "ነው", "።"]
    assert b"orthography" not in Imported("Mika tolu.").xml


def test_prose_between_examples_is_kept_and_reported():
    imported = Imported("As we see here:\n\n(1) mika tolu-mi\ndog run-PST\n‘It ran.’")
    assert imported.values("p-notes") == ["As we see here:"]
    assert imported.remarks[0].startswith("line 1")


@pytest.mark.parametrize("data", [b"<a>b</a>", b'{"a": 1}', b"[1, 2]", b"%PDF-1.4", b"\1\2\3", b""])
def test_only_plain_text_is_taken(data):
    assert formats()["text"].detect(Reading(data)) == NO


def test_output_is_padded_by_width_and_wrapped():
    lines = ["犬犬 ta\u0301-mi " * 15, "dog go-PST " * 15, "‘" + "Dogs went. " * 15 + "’"]
    first = Imported("\n".join(lines))
    text = first.export("text")[0].decode()
    assert text.startswith("(1) 犬犬  ta\u0301-mi   犬犬")
    assert max(map(in_width, text.split("\n"))) <= 80
    assert Imported(text).pairs() == first.pairs()


def test_a_round_trip_keeps_the_glosses():
    again = Imported(exported("text", enriched("standoff"))[0])
    assert again.pairs() == [*RAN, ("sa", "Q")]


@pytest.mark.parametrize("name", ["glossing/ntu-dev.txt", "toolbox/unboxer-pemon-shoebox.db"])
def test_real_corpora_read_back(corpora, name):
    def essence(sentence):
        words = [
            (word.form, [(m.form, m.get(GLOSS)) for m in word.morphemes]) for word in sentence.words
        ]
        return sentence.text, words, " ".join(sentence.get(TRANSLATION).split())

    first = Imported((corpora / name).read_bytes())
    reading = Reading("".join(formats()["text"].write(Writing(first.igts))).encode())
    again = reader_for(reading).read(reading)
    assert list(map(essence, again)) == list(map(essence, first.sentences))


def test_mangled_input():
    fuzz(SAMPLE, "text", 400)


def test_speech_in_a_bare_story_is_no_translation():
    lines = ["Mika tolu-mi.", "Sa nemi-ka.", "“Lu ka!”", "Ta lu."]
    assert [sentence.text for sentence in Imported("\n".join(lines)).sentences] == lines


def test_a_word_processors_hyphens_divide_morphemes():
    for hyphen in "\u2011\u2013":
        assert Imported(f"mika tolu{hyphen}mi\ndog run{hyphen}PST").pairs() == RAN


def test_a_hyphen_inside_a_gloss_reads_back():
    first = Imported("\\t nemika\n\\m nemi -ka\n\\g son-in-law -PL")
    assert Imported(first.export("text")[0]).pairs() == [("nemi", "son-in-law"), ("ka", "PL")]


def test_a_glottal_stop_or_a_click_stays_in_its_morpheme():
    found = Imported("(1) ta ?amu !ui-ka.\n    I man go-PST\n    ‘Go.’\n")
    assert found.values("m") == ["ta", "?amu", "!ui", "ka"]


def test_a_dialogue_after_its_context():
    found = Imported(
        "(6) Context: You see a dog.\n    A: mika tolu-mi\n       dog run-PST\n       ‘It ran.’\n"
    )
    assert found.pairs() == RAN
    assert found.igts[0].attributes["label"] == "6A"


def test_examples_side_by_side():
    found = Imported(
        "(13) a. mika tolu-mi      b. sa nemi-ka\n"
        "        dog  run-PST         Q  house-LOC\n"
        "        ‘The dog ran.’       ‘At home?’\n"
    )
    assert [found.pairs(0), found.values("g", 1)] == [RAN, ["Q", "house", "LOC"]]
    assert [s.get(TRANSLATION) for s in found.sentences] == ["The dog ran.", "At home?"]
