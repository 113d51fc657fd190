"""What a query finds, and what replacing it does."""

import pytest

from tests.igts import enriched, glossed, tags
from xigtedit.errors import Refusal
from xigtedit.model.languages import with_meta
from xigtedit.model.orthography import Orthography
from xigtedit.search.concordance import lines_for, order_by_context
from xigtedit.search.hits import hits_in
from xigtedit.search.query import Query, Term


@pytest.mark.parametrize(
    ("wanted", "text", "options", "found"),
    [
        ("PST", "run.PST pasture run-PST PSTX", {}, ["PST", "PST"]),
        ("mika", "mi\u00adka\u200f sa\u200bmika", {}, ["mi\u00adka", "mika"]),
        ("mi", "mi\u00adka mi\u200cka", {}, []),
        ("k'a", "k’a kʼa ka", {}, ["k’a", "kʼa"]),
        ("’", "k’a k'a", {"mode": "substring"}, ["’"]),
        ("um", "t<um>olu", {}, ["um"]),
        ("past", "PAST pasture", {"ignore_case": True}, ["PAST"]),
        ("past", "PAST pasture", {"mode": "substring"}, ["past"]),
        ("tá", "ta\u0301 ta", {}, ["ta\u0301"]),
        ("ta", "ta\u0301 tá", {"mode": "substring"}, []),
        ("a\u0323\u0301", "a\u0301\u0323", {}, ["a\u0301\u0323"]),
        ("tɛ", "tɛ\u0301", {"mode": "substring"}, []),
        ("ta", "TA\u0301 tà", {"ignore_case": True, "ignore_accents": True}, ["TA\u0301", "tà"]),
        ("strasse", "Straße", {"ignore_case": True}, ["Straße"]),
        ("한", "\u1112\u1161\u11ab", {}, ["\u1112\u1161\u11ab"]),
        ("t.l", "x ta\u0301lu", {"mode": "pattern"}, ["ta\u0301l"]),
    ],
)
def test_matching(wanted, text, options, found):
    matches = Query(wanted, **options).matches(wanted, text)
    assert [text[start:end] for start, end, _ in matches] == found


def items(editor, *arguments, **options):
    return [hit.item for hit in hits_in(editor.network, Query(*arguments, **options))]


@pytest.mark.parametrize("style", ["spans", "standoff", "spelled"])
def test_conditions_reach_across_tiers(edit, style):
    editor = edit(
        glossed("tolu-mi ka-mi", "run-PST dog-PST", "It ran", style, more=[tags("VERB", "NOUN")])
    )
    past, verb = Term("PST", "glosses"), Term("VERB", "classes")
    assert items(editor, "", "morphemes", where=(past,)) == ["m2", "m4"]
    assert items(editor, "", "morphemes", where=(past, verb)) == ["m2"]
    assert items(editor, "", "words", where=(Term("dog", "g"), Term("ran", "translations"))) == [
        "w2"
    ]


def test_finest_finds_each_occurrence_once(edit):
    editor = edit(enriched("standoff"))
    assert items(editor, "tolu") == ["r1", "n1", "p1", "w2", "m2"]
    assert items(editor, "tolu", finest=True) == ["m2"]
    assert items(editor, "dog", "words") == []


def test_a_concordance_line_has_the_neighbours_and_the_gloss(edit):
    network = edit(enriched()).network
    [line] = lines_for(network, hits_in(network, Query("mi", "morphemes")))
    assert (line.before, line.hit, line.after, line.note) == ("mika tolu-", "mi", " sa", "PST")


def test_a_whole_form_may_have_a_capital_and_punctuation_but_a_whole_gloss_may_not(edit):
    editor = edit(glossed("Mi “mi”, tolu-mi mia mi mi", "PST PST run-PST PST pst go.PST"))
    assert items(editor, "mi", "words", "whole") == ["w1", "w2", "w5", "w6"]
    on_mi = (Term("mi", "annotated"),)
    assert items(editor, "PST", "glosses", "whole", where=on_mi) == ["g1", "g2", "g4"]
    hit = hits_in(editor.network, Query("mi", "words", "whole"))[1]
    [line] = lines_for(editor.network, [hit])
    assert (line.before, line.hit, line.after) == ("Mi “", "mi", "”, tolu-mi mia mi mi")


def test_hits_are_sorted_outwards_by_the_alphabet_of_the_language():
    tongan = Orthography(multigraphs=("ng",), alphabet=("a", "e", "n", "ng", "o"))
    texts = ["a nga ", "nga no, ", "", "e no "]
    assert order_by_context(texts, "before", tongan) == [2, 3, 1, 0]
    assert order_by_context(texts, "after", tongan) == [2, 0, 3, 1]


def test_replacing_propagates_spares_what_is_skipped_and_is_one_step(edit):
    editor = edit(enriched("standoff"), enriched(id_="i2"), enriched(id_="i3"))
    query = {"text": "t(o)lu", "mode": "pattern"}
    skip = [["i3", item, start] for item, start in (("m2", 0), ("w2", 0), ("p1", 5))]
    editor.do("replace", igt=None, query=query, text=r"t\1\1lu", skip=skip)
    sentences = [editor["p"][0] for _ in editor.each_igt()]
    assert sentences == ["mika toolu-mi sa", "mika toolu-mi sa", "mika tolu-mi sa"]
    editor.key = "i1"
    assert editor["r"][0] == "mika tolu-mi sa"


def test_replacing_never_deletes_annotation(edit):
    editor = edit(enriched())
    editor.do("replace", query={"text": "mika", "finest": True}, text="")
    assert "dog" in editor["g"]


def test_a_runaway_pattern_ends_the_whole_job(edit):
    editor = edit(glossed("a" * 60 + "!"))
    query = {"text": "(a|aa)+$", "mode": "pattern"}
    assert "was stopped" in editor.refuses("replace", query=query, text="")
    with pytest.raises(Refusal, match="nothing to search for"):
        Query().check()


def test_whole_words_follow_the_orthography(edit):
    editor = edit(glossed("tsik' sa 'tsik na' Pita-Sione ma:", translation="the tsik's nest"))

    def starts(text, *metas, tier="sentences"):
        corpus = with_meta((), dict(*metas))
        return [h.match.start for h in hits_in(editor.network, Query(text, tier), "", corpus)]

    assert starts("tsik") == []
    assert starts("tsik’") == starts("tsik'") == [0]
    assert starts("tsik", tier="translations") == [4]
    assert (starts("Pita"), starts("ma")) == ([19], [30])
    assert starts("Pita", {"type": "xigtedit-sentences", "value": "transcription"}) == []
    own = {"type": "xigtedit-orthography", "letters": ":"}
    assert (starts("tsik", own), starts("ma", own)) == ([0, 10], [])
