"""Changing the times of sentences, words and morphemes."""

import pytest

from tests.editing.imported_samples import ELAN, SAMPLES
from tests.editing.test_imported import reasons, through
from tests.formats.kit import Imported
from xigtedit.model.times import span_of


@pytest.fixture
def timed(edit):
    def timed(text=ELAN):
        editor = edit(Imported(text).xml)
        editor.key = editor.file.document.order[0]
        return editor

    return timed


def spans(units):
    return [span_of(unit.attributes) for unit in units]


@pytest.mark.parametrize("name", ["eaf", "flextext", "toolbox"])
def test_new_times_go_back_to_the_program_that_the_file_is_from(timed, name):
    editor = timed(SAMPLES[name])
    editor.do("set_times", start=150, end=2345)
    assert spans(through(editor, name)[:2]) == [(150, 2345), (2500, 4000)]


def test_words_that_fill_their_sentence_go_on_filling_it(timed):
    editor = timed()
    report = editor.do("set_times", start=100, end=2200)
    assert report.summary == (
        "The sentence is at 0:00.100–0:02.200. Changed the times of 2 words and 2 morphemes."
    )
    words = through(editor, "eaf")[0].words
    assert spans(words) == [(100, 800), (800, 2200)]
    assert spans(words[1].morphemes) == [(800, 1500), (1500, 2200)]


def test_the_same_speakers_neighbour_gives_way_and_another_speaker_does_not(timed):
    editor = timed()
    assert "gave way" in editor.do("set_times", start=0, end=2800).summary
    editor.key = editor.file.document.order[1]
    editor.do("set_times", start=2800, end=5000)
    sentences = through(editor, "eaf")
    assert spans(sentences) == [(0, 2800), (2800, 5000), (4500, 6000)]
    assert spans(sentences[1].words) == [(2800, 3000), (3000, 5000)]
    data, losses = Imported(editor.content).export("eaf")
    assert (data.count(b"<TIER "), losses) == (ELAN.count("<TIER "), [])


def test_a_word_that_is_left_outside_keeps_its_times_and_is_flagged_until_it_is_in_again(timed):
    editor = timed()
    editor.do("set_times", start=800, end=2000)
    editor.do("set_text", item="w1", text="mikan")
    assert "outside" in reasons(editor)
    assert span_of(editor.network.items["w1"].attributes) == (0, 800)
    editor.do("set_times", start=0, end=2000)
    assert "outside" not in reasons(editor)


def test_a_word_takes_time_from_the_next_and_stays_in_its_sentence(timed):
    editor = timed()
    editor.do("set_times", item="w1", start=0, end=1000)
    words = through(editor, "eaf")[0].words
    assert spans(words) == [(0, 1000), (1000, 2000)]
    assert spans(words[1].morphemes) == [(1000, 1500), (1500, 2000)]
    assert "outside its sentence" in editor.refuses("set_times", item="w2", start=1000, end=2001)
    assert "place of the word" in editor.refuses("set_times", item="w1", start=0, end=2000)


def test_times_that_make_no_stretch_or_cover_a_neighbour_are_refused(timed):
    editor = timed()
    assert "no stretch" in editor.refuses("set_times", start=500, end=500)
    assert "no stretch" in editor.refuses("set_times", start=-1, end=500)
    assert "0:02.500–0:04.000" in editor.refuses("set_times", start=0, end=4000)
    assert "no word or morpheme" in editor.refuses("set_times", item="p1", start=0, end=9)


def test_setting_the_times_settles_the_guess_of_a_split(timed):
    editor = timed(SAMPLES["toolbox"])
    editor.do("split_igt", item="w2")
    assert reasons(editor) == ["estimated"]
    editor.do("set_times", start=0, end=900)
    assert [reasons(editor) for _ in editor.each_igt()] == [[], [], []]
    assert spans(through(editor, "toolbox")[:2]) == [(0, 900), (900, 2000)]
