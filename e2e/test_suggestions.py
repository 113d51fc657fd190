"""The editor proposes, and the user corrects."""

import re

from playwright.sync_api import expect

from tests.igts import glossed


def test_what_was_just_glossed_is_offered_at_its_next_occurrence(screen):
    s = screen(glossed("mika tolu mika"))
    s.fill(s.blank("g", "m1"), "dog")
    expect(s.blank("g", "m3")).to_have_attribute("data-suggestion", "dog")
    assert s.saved()["g"] == ["dog"]
    s.press("Tab", "Enter")
    s.shows("g", "dog", "", "dog")


def test_a_word_is_divided_and_glossed_by_one_key_and_a_sentence_by_another(screen):
    s = screen(glossed("tolumi mika sa"), glossed("tolu-mi mika sa", "run-PST dog Q", id_="i2"))
    expect(s.blank("g", "m1")).to_have_attribute("data-suggestion", "run-PST")
    s.cell("w1").click()
    s.press("Shift+Enter")
    s.shows("g", "run", "PST", "", "")
    s.press("Control+d")
    s.shows("g", "run", "PST", "dog", "Q")
    s.press("Control+z")
    s.shows("g", "run", "PST", "", "")
    s.shows("p", "tolumi mika sa")


def test_alternatives_have_their_counts_and_examples(screen):
    s = screen(
        glossed("sa"),
        glossed("sa sa mika", "Q Q dog", id_="i2"),
        glossed("sa tolu", "DEF run", id_="i3"),
    )
    expect(s.blank("g", "m1")).to_have_attribute("data-suggestion", "Q")
    s.blank("g", "m1").focus()
    s.press("Control+Shift+O")
    expect(s.page.locator("dialog [role=option]")).to_contain_text(
        ["2 times · sa sa mika", "1 time · sa tolu"]
    )
    s.choose("DEF")
    s.shows("g", "DEF")


def test_glosses_made_in_bulk_are_marked_until_enter_or_a_good_rating(screen):
    s = screen(glossed("mika tolu"), glossed("mika tolu", "dog run", id_="i2"))
    s.command("suggest glosses")
    marked = s.page.locator(".cell[data-tier=g][data-state=suggested]")
    expect(marked).to_have_count(2)
    s.cell("g1").click()
    s.press("Enter")
    expect(marked).to_have_count(1)
    s.saved()
    assert "xigtedit-suggested" in s.path.read_text()
    s.press("F2")
    expect(s.page.locator(".view h1")).to_have_text("i2")
    s.saved()
    assert "xigtedit-suggested" not in s.path.read_text()


def test_a_quick_hand_accepts_what_has_not_been_suggested_yet(screen):
    s = screen(glossed("sa"), glossed("mika tolu sa", "dog run Q", id_="i2"))
    expect(s.blank("g", "m1")).to_have_attribute("data-suggestion", "Q")
    s.fill("p1", "sa mika tolu", then="Control+d")
    s.shows("g", "Q", "dog", "run")
    expect(s.page.locator("[data-action=undo]")).to_have_attribute("title", re.compile("Accept"))
