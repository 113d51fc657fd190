"""`xigtedit demo`: edit a copy of the samples."""

from importlib.resources import files
from pathlib import Path

import click

from xigtedit.cli.serve import run_server, server_options
from xigtedit.errors import Refusal
from xigtedit.workspace.atomic import reason, write_atomically

SAMPLES = ("turkish.xml", "arabic.xml", "ipa.xml", "odin-noisy.xml", "swahili.xml")


@click.command()
@server_options
def demo(host: str, port: int | None, no_browser: bool, state_dir: Path) -> None:
    """Try the editor on a copy of the samples."""
    folder = state_dir / "demo"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise Refusal(f"{folder} cannot be made: {reason(error)}") from None
    for name in SAMPLES:
        if not (folder / name).exists():
            write_atomically(folder / name, [(files("xigtedit") / "samples" / name).read_bytes()])
    run_server([folder], host, port, no_browser, state_dir, opened=SAMPLES)
