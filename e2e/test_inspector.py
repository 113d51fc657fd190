"""What the inspector says of a word, and what it does with the word's other occurrences."""

import re

from playwright.sync_api import expect

from tests.igts import glossed

TEXT = [
    ("çoban köpeğ-i-ni ar-ıyor", "shepherd dog-3SG.POSS-ACC seek-PROG", "He looks for his dog."),
    ("Köpeğ-i-ni nerede bırak-tı-n", "dog-2SG.POSS-ACC where leave-PST-2SG", "Where is your dog?"),
    ("komşu köpeğ-i-ni bahçe-ye bağla-dı", "", "The neighbour tied up her dog in the garden."),
    ("Köpeğ-i-ni sever", "", "She loves her dog."),
    ("köpeğ-i-ni gör-dü", "", ""),
]


def text():
    return [glossed(*lines, id_=f"i{n}") for n, lines in enumerate(TEXT, 1)]


def test_the_other_occurrences_are_previewed_analysed_and_undone_at_once(screen):
    s = screen(*text())
    s.cell("g3").click()
    analyses = s.page.locator(".analyses li")
    before = ["köpeğ-i-ni no glosses 3", "Köpeğ-i-ni dog-2SG.POSS-ACC 1"]
    expect(analyses).to_have_text(before)
    s.button("Analyse the 3 like this…").click()
    s.page.get_by_label("She loves her dog.").uncheck()
    s.page.get_by_label("Also replace the one analysed otherwise").check()
    s.button("Analyse 3 words").click()
    expect(s.notice).to_contain_text("Analysed 3 words in 3 IGTs.")
    expect(analyses).to_have_text(["köpeğ-i-ni dog-3SG.POSS-ACC 3", "Köpeğ-i-ni no glosses 1"])
    expect(s.cell("g3")).to_be_focused()
    s.press("Control+z")
    expect(analyses.first).to_have_text(before[0])
    s.button("All 5 in the concordance").click()
    expect(s.page.locator(".concordance mark")).to_have_count(5)
    expect(s.page.get_by_label("Find")).to_have_value(re.compile("^[Kk]öpeğ-i-ni$"))


def test_a_blank_cell_shows_its_word_and_what_is_unfolded_stays_so(screen):
    s = screen(glossed("mika"), glossed("mika", "dog", id_="i2"))
    s.blank("g", "m1").click()
    expect(s.page.locator(".analyses li")).to_have_text(["mika dog 1"])
    s.page.locator(".examples a").click()
    expect(s.page.locator(".analyses li")).to_have_text(["not analysed yet 1"])
    expect(s.page.locator(".ruler")).to_have_count(0)
    s.unfold("Span and references")
    s.page.reload()
    s.cell("m1").click()
    expect(s.page.locator(".ruler")).to_be_visible()


def test_a_flagged_gloss_offers_the_likely_new_one(screen):
    s = screen(glossed("mika tolu", "dog run"), glossed("sorohe", "cat", id_="i2"))
    s.fill("w1", "sorohe")
    s.settle()
    s.cell("g1").click()
    expect(s.button("Use “\u2068cat\u2069”", ".inspector")).to_be_visible()
    s.press("Control+.")
    s.shows("g", "cat", "run")
    expect(s.page.locator(".cell[data-state=flagged]")).to_have_count(0)
