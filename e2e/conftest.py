"""A real browser on a real server."""

import pytest
from playwright.sync_api import expect, sync_playwright

from e2e.screen import Screen
from scripts.chromium import QUIET, installed

expect.set_options(timeout=15_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=installed(), args=QUIET)


@pytest.fixture
def visit(browser):
    """Open a page of a server. A fault in the page's scripts fails the test."""
    contexts, faults = [], []

    def visit(server, path=None, url=None, **options):
        options.setdefault("viewport", {"width": 1440, "height": 1100})
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.goto(url or server.url)
        return Screen(page, server, path)

    yield visit
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def screen(visit, serve, write):
    """The editor on a file of these IGTs."""

    def screen(*igts, **options):
        path = write(*igts)
        opened = visit(serve(path.parent), path, **options)
        expect(opened.page.locator(".view, .empty")).to_be_visible()
        return opened

    return screen
