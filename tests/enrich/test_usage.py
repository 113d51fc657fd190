"""What a corpus shows before it is annotated: the classes of its glosses, and its word order."""

import pickle

import pytest

from tests.igts import glossed, igt, tier
from xigtedit.enrich.source_classes import Word, tag_source
from xigtedit.enrich.steps import Setting, enriched
from xigtedit.enrich.survey import learn_usage
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.network import Network

NOUNS = ("dog", "woman", "child", "hunter", "pig", "bird")


def usage_of(glosses, translation):
    """From one sentence for each noun, which takes the place of the “@”."""
    lines = [(glosses.replace("@", noun), translation.replace("@", noun)) for noun in NOUNS]
    sources = [glossed(" ".join(["mika"] * len(g.split())), g, t) for g, t in lines]
    return learn_usage(Network(read_igt(source, "i1")) for source in sources)


@pytest.mark.parametrize(
    ("glosses", "side"),
    [("big @ house in sleep AUX", 1), ("AUX sleep @ big in house", -1)],
    ids=["verb last", "verb first"],
)
def test_the_corpus_shows_on_which_side_words_stand(glosses, side):
    sides = usage_of(glosses, "The big @ sleeps in the house").sides
    assert min(sides["NOUN"] * side, sides["ADJ"] * side, -sides["AUX"] * side) > 0.5
    assert sides["ADP"] * side < 0


def test_an_authors_own_label_shows_the_class_that_it_has_elsewhere():
    usage = usage_of("@ house eat.ZQ", "The @ ate in the house")
    words = [Word("mika", "dog"), Word("tolu", "paddle.ZQ")]
    assert tag_source(words) == ["NOUN", "NOUN"]
    assert tag_source(words, usage) == ["NOUN", "VERB"]


def test_a_capital_makes_no_name_of_a_gloss_that_is_never_translated():
    usage = usage_of("@ Zork see Tomi", "The @ sees Tomi")
    assert tag_source([Word("zo", "Zork")])[0] == "PROPN"
    assert tag_source([Word("sa", "Zork"), Word("Tomi", "Tomi")], usage) == ["PART", "PROPN"]


def test_a_word_without_a_gloss_takes_the_class_of_its_gloss_elsewhere():
    usage = learn_usage([Network(read_igt(glossed("mika tolu", "dog run", "Dogs run"), "i1"))])
    assert tag_source([Word("Tolu", ""), Word("nuvo", "")], usage) == ["VERB", ""]


def test_translations_are_literal_if_they_repeat_the_glosses():
    assert usage_of("@ see-PST 1SG", "The @ saw me").is_literal
    assert not usage_of("@ FOC eye put-PST EMPH", "The @ noticed something").is_literal


@pytest.mark.parametrize("kind", ["source lines", "a whole gloss line", "word glosses"])
def test_enriching_does_not_change_what_is_learnt(kind):
    texts = ("mika-n tolu-mi", "dog-ERG 3SG.ERG-run", "The dog ran")
    lines = [{"tag": tag, "text": text} for tag, text in zip("LGT", texts, strict=True)]
    sentence = tier("p", "phrases", [{"text": texts[0]}])
    translation = tier("t", "translations", [{"alignment": "p1", "text": texts[2]}], alignment="p")
    spans = [{"segmentation": span} for span in ("p1[0:6]", "p1[7:14]")]
    glosses = [{"alignment": f"w{n}", "text": g} for n, g in enumerate(texts[1].split(), 1)]
    tiers = {
        "source lines": [tier("r", "odin", lines, state="raw")],
        "a whole gloss line": [
            sentence,
            tier("g", "glosses", [{"alignment": "p1", "text": texts[1]}], alignment="p"),
            translation,
        ],
        "word glosses": [
            sentence,
            tier("w", "words", spans, segmentation="p"),
            tier("gw", "glosses", glosses, alignment="w"),
            translation,
        ],
    }
    before = read_igt(igt(*tiers[kind]), "i1")
    after, _ = enriched(before, Setting(steps=("clean", "segment", "align", "pos")))
    usage = learn_usage([Network(before)])
    assert after != before
    assert usage.glosses["mika-n"] == "dog-ERG"
    assert pickle.loads(pickle.dumps(usage)) == learn_usage([Network(after)])
