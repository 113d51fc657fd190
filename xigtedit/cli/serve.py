"""`xigtedit serve`: edit files in the browser."""

import threading
import webbrowser
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click
from platformdirs import user_data_path

from xigtedit.cli.wildcards import all_matches

if TYPE_CHECKING:
    from xigtedit.web.sites import Site


class Listening(NamedTuple):
    host: str
    port: int | None
    url: str | None
    no_browser: bool


state_option = click.option(
    "--state-dir",
    metavar="DIR",
    type=Path,
    default=lambda: user_data_path("xigtedit", appauthor=False),
    help="Where unsaved edits, undo history and accounts are kept. Default: your data folder.",
)


def server_options(command: Callable[..., None]) -> Callable[..., None]:
    @click.option("--host", default="127.0.0.1", show_default=True, help="Address to listen on.")
    @click.option(
        "--port", type=click.IntRange(0, 65535), help="Default: 8642, or the next that is free."
    )
    @click.option("--url", metavar="URL", help="The address under which a reverse proxy offers it.")
    @click.option("--no-browser", is_flag=True, help="Only print the address.")
    @state_option
    @wraps(command)
    def gathered(**options: Any) -> None:
        command(listening=Listening(*map(options.pop, Listening._fields)), **options)

    return gathered


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=Path, callback=all_matches)
@server_options
def serve(paths: tuple[Path, ...], listening: Listening, state_dir: Path) -> None:
    """Edit these files and folders in the browser (default: the current folder)."""
    from xigtedit.web.sites import PrivateSite  # the other commands start faster without Flask
    from xigtedit.workspace.workspace import Workspace

    workspace = Workspace(paths or [Path()], state_dir)
    for path in workspace.missing:
        where = (
            "on the page" if path in workspace.folders.files.values() else f'by: xigtedit "{path}"'
        )
        click.echo(f"{path} is gone, and has unsaved edits. Save them {where}", err=True)
    run_server(PrivateSite(workspace), listening)


def run_server(site: "Site", listening: Listening) -> None:
    from xigtedit.web.server import Server

    try:
        server = Server(site, *listening[:3])
        click.echo(f"XigtEdit is running at {server.url}")
        if not listening.no_browser and not listening.url:
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.run()
    finally:
        site.close()
