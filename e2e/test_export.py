"""Choosing what is printed, for a copy and for a file."""

from playwright.sync_api import expect

from tests.igts import glossed, tier


def sentence(id_, text):
    spanish = tier("es", "translations", [{"alignment": "p1", "text": "Corrió."}], lang="es")
    igt = glossed(text, "run-PST", "It ran.", id_=id_, more=[spanish])
    return igt.replace("<igt ", '<igt text="Dog" ')


def test_rows_are_chosen_with_a_preview_and_hold_for_later_copies_and_exports(screen):
    s = screen(
        sentence("i1", "tolu-mi"),
        sentence("i2", "kala-mi"),
        permissions=["clipboard-read", "clipboard-write"],
    )
    s.command("choose rows and copy")
    translation = s.page.get_by_label("Preview").locator(".translation")
    expect(translation).to_have_text(["‘It ran.’ (Dog 1)"])
    s.page.get_by_label("Translation", exact=True).uncheck()
    s.page.get_by_label("Translation (Spanish)").check()
    expect(translation).to_have_text(["‘Corrió.’ (Dog 1)"])
    s.button("Copy", "dialog").click()
    expect(s.notice).to_contain_text("Copied")
    assert "‘Corrió.’ (Dog 1)" in s.page.evaluate("navigator.clipboard.readText()")

    s.page.reload()
    expect(s.page.locator(".cell").first).to_be_visible()
    s.command("copy for latex gb4e")
    expect(s.notice).to_contain_text("Copied")
    assert "\\glt `Corrió.' \\hfill(Dog~1)" in s.page.evaluate("navigator.clipboard.readText()")

    s.command("export to a file")
    s.page.get_by_label("Format").select_option("html")
    s.page.get_by_label("IGTs", exact=True).last.select_option("text")
    expect(translation).to_have_text(["‘Corrió.’"] * 2)
    with s.page.expect_download() as page:
        s.button("Download").click()
    assert page.value.suggested_filename == "Dog.html"
    assert "It ran" not in page.value.path().read_text("utf-8")
