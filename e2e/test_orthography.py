"""The orthography's form, and the character palette."""

from playwright.sync_api import expect

from tests.igts import glossed


def test_the_palette_inserts_at_the_caret_without_committing(screen):
    s = screen(glossed("mika tólu", "dog run"))
    palette = s.page.get_by_role("listbox", name="Characters")
    s.caret("w1", 2)
    s.type("x")
    s.press("Control+;")
    expect(palette.get_by_role("group", name="This file").get_by_role("option")).to_have_text(["ó"])
    s.type("velar nasal\n")
    s.page.locator("[data-action=characters]").click()
    s.press("ArrowDown", "ArrowRight", "Shift+Enter")
    palette.get_by_role("option", name="mid central, schwa").click()
    s.press("Control+;", "z", "Escape")
    s.type("y")
    expect(palette).to_be_hidden()
    expect(s.cell("w1")).to_have_text("mixŋŋəyka")
    expect(s.cell("p1")).to_have_text("mika tólu")
    s.press("Enter")
    assert s.saved()["p"] == ["mixŋŋəyka tólu"]


def test_an_orthography_is_previewed_and_then_followed(screen):
    s = screen(glossed("ma: nga nu ɛ"))
    s.command("Orthography")
    words, order = (
        s.page.get_by_role("region", name=n).locator("span") for n in ("Words", "Order")
    )
    expect(words).to_have_text(["ma", ":", "nga", "nu", "ɛ"])
    s.page.get_by_label("Marks that are letters").fill("a")
    expect(s.page.get_by_role("dialog")).to_contain_text("is a letter anyway")
    s.page.get_by_label("Marks that are letters").fill("' :")
    expect(words).to_have_text(["ma:", "nga", "nu", "ɛ"])
    s.page.get_by_label("Alphabet").fill("n ng m ")
    s.press("Control+;")
    s.type("open e\n")
    expect(order).to_have_text(["nu", "nga", "ma:", "ɛ"])
    s.press("Enter")
    expect(s.page.get_by_role("dialog")).to_be_hidden()
    s.fill("p1", "ma: nga nu ɛ ta:")
    assert s.saved()["w"][-1] == "ta:"
    assert 'alphabet="n ng m ɛ"' in s.path.read_text()
