"""Take the picture of the demo that the README shows: `python -m scripts.screenshot`."""

import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from scripts.chromium import QUIET, installed

TARGET = Path(__file__).parent.parent / "docs" / "screenshot.png"


def main() -> None:
    with tempfile.TemporaryDirectory() as state, sync_playwright() as playwright:
        demo = [sys.executable, "-m", "xigtedit", "demo", "--no-browser", "--state-dir", state]
        with subprocess.Popen([*demo, "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout
                browser = playwright.chromium.launch(executable_path=installed(), args=QUIET)
                page = browser.new_page(viewport={"width": 1440, "height": 1020})
                page.goto(server.stdout.readline().split()[-1])
                page.get_by_role("button", name="Dismiss").click()
                page.locator("[data-item=w3]").fill("kitab-ı")
                page.keyboard.press("Enter")
                page.locator("[data-state=flagged].cell").first.wait_for()
                page.locator("[data-item=m4]").click()
                page.get_by_role("button", name="Span and references").click()
                page.locator("[data-item=m4]").click()
                page.locator(".letter").first.wait_for()
                page.get_by_role("button", name="Flagged 1").wait_for()
                page.screenshot(path=TARGET)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
