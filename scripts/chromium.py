"""Find the Chromium that the browser tests drive. Run as a script, it installs one if need be."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

SETTING = "XIGTEDIT_CHROMIUM"
# The headless shell draws no browser window, and so has much less to do for a short test.
_NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
)
_PACKAGES = ("chromium-headless-shell", "fonts-noto-core")

# Keep the browser from calling home.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def installed() -> str | None:
    """The browser that the setting names or that is on PATH. None stands for Playwright's own."""
    if setting := os.environ.get(SETTING):
        if not (found := shutil.which(setting)):
            sys.exit(f"{SETTING} names {setting}, which is no program.")
        return found
    return next(filter(None, map(shutil.which, _NAMES)), None)


def _playwright_has_one() -> bool:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).exists()


def _succeeds(*command: str) -> bool:
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    return subprocess.run(command, env=quiet, stdout=subprocess.DEVNULL).returncode == 0


def _install() -> bool:
    print("Installing Chromium for the browser tests.", flush=True)
    if shutil.which("apt-get") and os.geteuid() == 0:
        _succeeds("apt-get", "update")
        if _succeeds("apt-get", "install", "--yes", "--no-install-recommends", *_PACKAGES):
            return True
    return _succeeds(sys.executable, "-m", "playwright", "install", "chromium")


if __name__ == "__main__" and not (installed() or _playwright_has_one() or _install()):
    sys.exit(f"Chromium could not be installed. Install it, or name a browser in {SETTING}.")
