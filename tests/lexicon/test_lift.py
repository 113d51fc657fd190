"""LIFT is read into entries, and written back with only the edited lines changed."""

import difflib

import pytest
from lxml import etree
from msgspec.structs import replace

from tests.lexicon.sample import DOG, LIFT, PAST
from xigtedit.errors import Refusal
from xigtedit.formats.lift.entries import read_entry, write_entry
from xigtedit.formats.lift.file import read_lift, write_lift
from xigtedit.lexicon.entry import Allomorph, Entry, Example, Field, Relation, Sense
from xigtedit.lexicon.making import completed, edited

NEW = Entry(
    id="tolu_3",
    forms={"qaa": "tolu"},
    citation={"qaa": "tolua"},
    homograph=2,
    morph_type="root",
    allomorphs=(Allomorph({"qaa": "tol"}, "root"),),
    note={"en": "a < b"},
    relations=(Relation("synonym", "mika_1"),),
    fields=(Field("dt", {"en": "1999"}),),
    senses=(
        Sense(
            "s-4",
            "Verb",
            {"en": "run", "es": "correr"},
            {"en": "go fast"},
            examples=(Example({"qaa": "Mika tolumi."}, {"en": "The dog ran."}, "Story 1"),),
            subsenses=(Sense("s-5", glosses={"en": "flow"}),),
        ),
    ),
)


def changed_lines(old, new):
    return [line for line in difflib.ndiff(old.split("\n"), new.split("\n")) if line[0] in "+-"]


def with_first_sense(entry, **changes):
    return replace(entry, senses=(replace(entry.senses[0], **changes), *entry.senses[1:]))


def without_origins(value):
    if isinstance(value, tuple):
        return tuple(map(without_origins, value))
    if not hasattr(value, "origins"):
        return value
    fields = {name: without_origins(getattr(value, name)) for name in value.__struct_fields__}
    return type(value)(**fields | {"origins": ()})


def test_an_entry_is_read():
    entry = read_entry(DOG)
    assert (entry.headword, entry.homograph, entry.spellings) == ("mika", 1, ["mika", "mik"])
    sense = entry.senses[0]
    assert (sense.word_class, sense.glosses) == ("Noun", {"en": "dog", "es": "perro"})
    assert (sense.definitions, sense.note) == ({"en": "a tame dog & its pups"}, {})
    assert read_entry(PAST).spellings == ["mi"]


def test_a_gloss_changes_one_line():
    entry = with_first_sense(read_entry(DOG), glosses={"en": "hound", "es": "perro"})
    assert changed_lines(DOG, write_entry(entry)) == [
        '- <gloss lang="en"><text>dog</text></gloss>',
        '+ <gloss lang="en"><text>hound</text></gloss>',
    ]


def test_a_class_keeps_its_traits_and_a_note_leaves_the_typed_one():
    written = write_entry(with_first_sense(read_entry(DOG), word_class="Name", note={"en": "old"}))
    assert [line for line in changed_lines(DOG, written) if line[0] == "-"] == [
        '- <grammatical-info value="Noun">'
    ]
    assert read_entry(written).senses[0].note == {"en": "old"}


def test_senses_that_change_places_are_renumbered():
    entry = read_entry(DOG)
    written = write_entry(replace(entry, senses=entry.senses[::-1]))
    assert written.index('<sense id="s-2" order="0">') < written.index('<sense id="s-1" order="1">')


def test_a_merged_entry_brings_what_is_not_shown():
    dog, past = read_entry(DOG), read_entry(PAST)
    merged = replace(past, senses=past.senses + dog.senses, origins=past.origins + dog.origins)
    written = write_entry(merged)
    for kept in (
        'from <span lang="qab">mikka</span>, hound',
        "never of wolves",
        "inflection-class",
    ):
        assert kept in written
    assert written.count("morph-type") == written.count("<lexical-unit") == 1


def test_a_new_entry_reads_as_it_was_written():
    assert without_origins(read_entry(write_entry(NEW))) == NEW


def test_every_field_can_be_set_and_cleared():
    full = read_entry(write_entry(replace(NEW, origins=read_entry(DOG).origins)))
    assert without_origins(full) == NEW
    assert without_origins(read_entry(write_entry(Entry(origins=full.origins)))) == Entry()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("text", [LIFT, LIFT.replace("\n", "\r\n"), '<lift version="0.13"/>\n'])
def test_a_file_is_written_as_it_was_and_takes_a_new_entry(text, encoding):
    entries, frame = read_lift(data := text.encode(encoding))
    assert b"".join(write_lift(entries, frame)) == data
    again, _ = read_lift(b"".join(write_lift([*entries, NEW], frame)))
    assert without_origins(tuple(again)) == without_origins((*entries, NEW))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LIFT.replace("PST", "P&ST"), "line 39: a stray <, &"),
        (LIFT.replace("</lift>\n", ""), "line 42: the file ends before </lift>"),
    ],
)
def test_a_fault_is_named_with_its_line(text, message):
    with pytest.raises(Refusal, match=message):
        read_lift(text.encode())


def test_real_lexicons_return_whole_and_new_entries_pass_the_schema(corpora):
    schema = etree.RelaxNG(file=str(corpora / "lexicon/lift-0.13.rng"))
    schema.assertValid(etree.fromstring(b"".join(write_lift([NEW]))))
    for path in corpora.glob("lexicon/*.lift"):
        assert b"".join(write_lift(*read_lift(path.read_bytes()))) == path.read_bytes()


def test_only_what_is_new_gets_ids():
    made = completed(Entry(forms={"qaa": "-ka"}, senses=(Sense(),)))
    assert (made.id, made.morph_type) == (f"-ka_{made.guid}", "suffix")
    assert made.senses[0].id
    assert write_entry(completed(read_entry(PAST))) == PAST
    assert changed_lines(PAST, write_entry(edited(read_entry(PAST))))[1].startswith(
        '+ <entry id="-mi_2" guid="g-2" dateModified="20'
    )
