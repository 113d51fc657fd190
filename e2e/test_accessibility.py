"""axe finds nothing serious in any view, in either colour scheme."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.serving import PASSWORD

AXE = (Path(__file__).parent.parent / "node_modules/axe-core/axe.min.js").read_text()

DIALOGS = [
    "list the shortcuts",
    "add a tier",
    "language",
    "metadata of the IGT",
    "edit the xml",
    "rate with a reason",
    "enrich a selection",
    "export to a file",
    "paste examples",
]
VIEWS = {
    "Text": ".running .cell",
    "Concordance": ".concordance mark",
    "Lexicon": ".lexicon .chip",
    "Problems": ".entry",
    "Progress": ".bar",
}


class Audit:
    def __init__(self, screen):
        self.screen, self.found = screen, []

    def __call__(self, where, shown):
        page = self.screen.page
        expect(page.locator(shown).first).to_be_visible()
        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE)
        for violation in page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]:
            if violation["impact"] in ("serious", "critical"):
                self.found.append((where, violation["id"], violation["nodes"][0]["html"][:150]))


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_every_view(visit, serve, scheme):
    s = visit(serve("demo"), color_scheme=scheme, viewport={"width": 1280, "height": 720})
    audit = Audit(s)
    s.fill("w1", "Öğrenci-ler")
    s.fill("w2", "dü n")
    audit("a question", ".prompt")
    s.press("Escape")
    s.cell("m1").click()
    s.button("More filters").click()
    s.button("History").click()
    audit("the editor", ".history")
    s.command("next tree")
    s.page.locator(".phrase .cell").last.click()
    s.press("Alt+h", "Control+Shift+f")
    audit("a folded tree that fills the window", ".fills-window .unfold")
    s.press("Control+Shift+f")
    s.cell("m1").click()
    for words in DIALOGS:
        s.command(words)
        audit(words, "dialog")
        s.press("Escape")
    s.command("PST")
    for view, shown in VIEWS.items():
        s.page.get_by_role("link", name=view, exact=view == "Text").click()
        audit(view, shown)
    s.page.get_by_role("link", name="Review", exact=True).click()
    expect(s.page.locator(".inspector")).to_be_visible()
    s.page.get_by_role("link", name="odin-noisy").click()
    audit("source lines", ".text-line .cell:not([data-raw])")
    s.page.get_by_role("link", name="swahili").click()
    s.page.locator("[data-row-igt]").last.click()
    audit("suggestions", "[data-suggestion]")
    assert audit.found == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_signing_in_and_accounts(visit, serve, accounts, scheme):
    s = visit(serve("demo"), color_scheme=scheme)
    audit = Audit(s)
    audit("signing in", "form")
    s.type(f"admin\t{PASSWORD}\n")
    expect(s.button("admin")).to_be_visible()
    s.command("accounts and")
    audit("accounts", ".team section")
    assert audit.found == []
