"""IGTs of unusual shapes on their way to a writer."""

from tests.formats.kit import exported
from tests.igts import igt, tier

WORDS = tier("w", "words", [{"text": "mika"}, {"text": "tolumi"}])


def test_morphemes_are_written_as_they_stand_in_the_word():
    spans = [{"segmentation": span} for span in ("w2[4:6]", "w1", "w2[0:4]")]
    morphemes = tier("m", "morphemes", spans, segmentation="w")
    assert b"tolu-mi" in exported("text", igt(WORDS, morphemes))[0]


def test_two_translations_do_not_run_together():
    both = tier("t", "translations", [{"text": "The dog ran"}, {"text": "A dog has run"}])
    assert b"The dog ran / A dog has run" in exported("text", igt(WORDS, both))[0]


def test_a_gloss_of_two_words_is_reported():
    shared = tier("g", "glosses", [{"alignment": "w1,w2", "text": "it.ran"}], alignment="w")
    [loss] = exported("text", igt(WORDS, shared))[1]
    assert "glosses" in loss
