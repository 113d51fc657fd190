"""The lexicon is saved with the texts, and speaks up only where its edits are at stake."""

from playwright.sync_api import expect

from tests.igts import glossed
from tests.lexicon.sample import LIFT


def test_saving_the_texts_saves_the_lexicon_and_a_clash_in_it_is_decided(screen, write):
    lexicon = write(LIFT.encode(), name="a.lift")
    s = screen(glossed("tolu"))
    s.fill(s.blank("g", "m1"), "run")
    s.saved()
    assert "<text>run</text>" in lexicon.read_text()

    command = {"op": "edit_entry", "entry": "g-1", "sense": "s-1", "field": "glosses"}
    s.server.call("command", {"command": command | {"text": "hound"}}, file=s.path.name)
    expect(s.page.locator(".status")).to_have_text("Every edit is safe on disk")
    lexicon.write_text(lexicon.read_text().replace(">dog<", ">cur<"))
    banner = s.page.locator(".banner")
    expect(banner).to_contain_text("Another program has also changed “mika” in a.lift")
    expect(banner).to_contain_text("cur · perro")
    s.button("Keep mine").click()
    expect(banner).to_have_count(0)

    lexicon.unlink()
    expect(banner).to_contain_text("a.lift has been deleted")
    s.button("Write a.lift anew").click()
    expect(s.page.locator(".status")).to_have_text("Every edit is in the file")
    assert ">hound<" in lexicon.read_text()

    s.command("Earlier versions of the lexicon")
    s.page.get_by_role("button", name="Restore").last.click()
    expect(s.notice).to_contain_text("Restored the earlier version.")
    s.saved()
    assert lexicon.read_text() == LIFT
