"""A wheel built from the checkout works elsewhere, with nothing on PATH."""

import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from tests.igts import enriched

ROOT = Path(__file__).parent.parent


def test_the_wheel_carries_the_page_and_its_fonts(serve, write, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "node_modules", "assets"))
    (source / "node_modules").symlink_to(ROOT / "node_modules")
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel"], cwd=source, check=True
    )
    with zipfile.ZipFile(next((source / "dist").glob("*.whl"))) as wheel:
        wheel.extractall(site)
    (site / "xigtedit/web/assets/proof.txt").write_text("from the wheel")
    server = serve(write(enriched()), cwd=site, env={"PATH": ""})
    assert server.request("/assets/proof.txt")[1] == b"from the wheel"
    assert server.request("/")[0] == server.request("/assets/app.js")[0] == 200
    font = re.search(rb"CharisSIL[\w-]+\.ttf", server.request("/assets/app.css")[1])[0]
    assert len(server.request(f"/assets/{font.decode()}")[1]) > 500_000
    assert (site / "xigtedit/samples/turkish.xml").exists()
