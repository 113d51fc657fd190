"""The source-line editor."""

from playwright.sync_api import expect

from tests.source_lines import in_three_states

WRAPPED = in_three_states("L|mika tolu", "G|dog run", "L|sa", "G|Q", "T|Did it run?")


def test_lines_are_joined_split_deleted_and_restored_by_keyboard(screen):
    screen = screen(WRAPPED)
    screen.cell("n1").focus()
    screen.press("Control+j")
    screen.shows("n", "mika tolu sa", "dog run", "Q", "Did it run?")
    screen.press("Home", *["ArrowRight"] * 4)
    expect(screen.button("Split", ".line-tools")).to_be_enabled()
    screen.press("Control+Shift+J")
    screen.shows("n", "mika", "tolu sa", "dog run", "Q", "Did it run?")
    screen.press("ArrowDown", "Control+Shift+K")
    screen.shows("n", "mika", "tolu sa", "Q", "Did it run?")
    screen.command("deleted line")
    screen.choose("dog")
    screen.shows("n", "mika", "tolu sa", "dog run", "Q", "Did it run?")
    screen.press("Control+Shift+L")
    expect(screen.page.get_by_label("Text", exact=True)).to_be_focused()
    screen.type("It ran.\n")
    screen.shows("n", "mika", "tolu sa", "dog run", "It ran.", "Q", "Did it run?")
    assert screen.saved()["r"][0] == "mika tolu"
    screen.validate()


def test_tags_and_judgments_are_set_in_plain_words(screen):
    screen = screen(WRAPPED)
    tags = screen.page.locator('.text-line:has([data-item="n1"]) .line-tags')
    tags.click()
    screen.page.get_by_label("Judgment").select_option(label="* Ungrammatical")
    screen.page.get_by_label("Alternative").check()
    screen.button("Set").click()
    expect(tags).to_have_text("Language, Alternative*")
    screen.saved()
    assert 'tag="L+AL" judgment="*"' in screen.path.read_text()


def test_lines_are_restored_by_mouse(screen):
    screen = screen(WRAPPED)
    screen.fill("n1", "mika")
    screen.cell("n2").click()
    screen.button("Delete", ".line-tools").click()
    screen.button("Restore dog run").click()
    expect(screen.page.locator(".source-lines del")).to_have_count(0)
    screen.cell("n1").click()
    screen.button("Restore", ".line-tools").click()
    screen.shows("n", "mika tolu", "dog run", "sa", "Q", "Did it run?")


def test_a_double_example_becomes_two_igts(screen):
    screen = screen(WRAPPED)
    screen.cell("n3").click()
    screen.button("New IGT from this line").click()
    screen.shows("n", "sa", "Q", "Did it run?")
    assert screen.saved()["n"] == ["mika tolu", "dog run"]


MARKED = "[...CSS.highlights.get('lines-part') ?? []].join(' ')"


def test_the_place_where_the_lines_part_is_marked_as_they_are_typed(screen):
    screen = screen(in_three_states("L|mika tolu-mi sa nuvo-ka ne", "G|dog go-PST town-LOC"))
    note = screen.page.locator(".line-parting")
    screen.page.wait_for_function(f"() => {MARKED} === 'sa ne'")
    expect(note).to_have_text("The lines part at “\u2068sa\u2069”.")
    screen.cell("n2").click()
    screen.press("End")
    screen.type(" Q")
    screen.page.wait_for_function(f"() => {MARKED} === 'sa'")
    screen.press(*["ArrowLeft"] * len("town-LOC Q"))
    screen.type("big ")
    screen.page.wait_for_function(f"() => {MARKED} === ''")
    expect(note).to_be_empty()


def test_the_counts_follow_the_typing(screen):
    screen = screen(in_three_states("L|mika tolu-mi", "G|dog"))
    counts = screen.page.locator(".line-counts > *")
    expect(counts).to_have_text(["2 words, 1 gloss"])
    screen.cell("n2").click()
    screen.press("End")
    screen.type(" run")
    expect(counts).to_contain_text(["✓ words match", "2 morphemes, 1 gloss"])
    screen.type("-PST")
    expect(counts).to_have_text(["✓ words match", "✓ morphemes match"])
