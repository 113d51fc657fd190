"""Right-to-left text, and input methods."""

from playwright.sync_api import expect

from tests.igts import arcs, glossed, igt, tier


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2


def test_a_right_to_left_sentence_runs_from_the_right(screen):
    s = screen(glossed("אב גד הו", "one two three"))
    s.cell("w2").click()
    assert middle(s.cell("w1")) > middle(s.cell("w2")) > middle(s.cell("w3"))
    for n in "123":
        word, gloss = (s.cell(f"{tier}{n}").bounding_box() for tier in "wg")
        assert abs(word["x"] + word["width"] - gloss["x"] - gloss["width"]) < 2
    assert s.saved()["w"] == ["אב", "גד", "הו"]


def test_an_arrowhead_lands_on_the_right_hand_word(screen):
    s = screen(glossed("אב גד", more=[arcs((1, 2, "det"))]))
    assert middle(s.end("w1")) > middle(s.end("w2"))
    assert abs(middle(s.page.locator("[data-arrow=ds1]")) - middle(s.end("w1"))) < 12


def test_a_selection_across_directions_is_stored_in_text_order(screen):
    s = screen(igt(tier("p", "phrases", [{"text": "אב USB גד"}])))
    s.caret("p1", 0, 6)
    s.press("Control+e")
    s.unfold("Span and references")
    expect(s.page.get_by_label("Expression for segmentation")).to_have_value("p1[0:6]")


def test_a_gloss_under_right_to_left_text_reads_its_own_way(screen):
    s = screen(glossed("אב גד"))
    s.fill(s.blank("g", "m1"), "3SG-go")
    expect(s.cell("g1")).to_have_css("direction", "ltr")


def test_dragging_over_a_right_to_left_word_selects_its_three_letters(screen):
    words = tier("w", "words", [{"segmentation": "p1[0:1]"}], segmentation="p")
    s = screen(igt(tier("p", "phrases", [{"text": "אבג"}]), words))
    s.cell("w1").click()
    s.unfold("Span and references")
    s.page.locator(".letter").first.drag_to(s.page.locator(".letter").last)
    expect(s.page.locator(".letter.in")).to_have_count(3)
    expect(s.page.get_by_label("Expression for segmentation")).to_have_value("p1[0:3]")


def test_a_keyboard_that_replaces_letters_is_not_disturbed_by_the_server(screen, visit):
    s = screen(glossed("mika tolu", "dog run"))
    other = visit(s.server)
    s.fill("g1", "n", then=None)
    other.fill("g2", "walk")
    s.press("Backspace")
    s.page.keyboard.insert_text("ŋ")
    s.shows("g", "ŋ", "walk")
    s.type("a\n")
    assert s.saved()["g"] == ["ŋa", "walk"]


def test_replacing_the_last_letter_merges_nothing(screen):
    s = screen(glossed("ka tê"))
    s.caret("w2", 2)
    s.press("Backspace", "e", "Enter")
    s.shows("p", "ka te")


def test_enter_ends_a_composition_and_only_the_next_one_moves_on(screen):
    s = screen(glossed("mika tolu"))
    s.blank("g", "m1").click()
    ime = s.page.context.new_cdp_session(s.page)
    ime.send("Input.imeSetComposition", {"text": "いぬ", "selectionStart": 2, "selectionEnd": 2})
    ime.send(
        "Input.dispatchKeyEvent",
        {"type": "rawKeyDown", "key": "Enter", "windowsVirtualKeyCode": 229},
    )
    ime.send("Input.insertText", {"text": "犬"})
    expect(s.blank("g", "m1")).to_be_focused()
    s.press("Enter")
    expect(s.cell("m2")).to_be_focused()
    assert s.saved()["g"] == ["犬"]
