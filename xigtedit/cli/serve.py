"""`xigtedit serve`: edit files in the browser."""

import threading
import webbrowser
from collections.abc import Callable, Sequence
from pathlib import Path

import click
from platformdirs import user_data_path

from xigtedit.workspace.workspace import Workspace


def server_options(command: Callable[..., None]) -> Callable[..., None]:
    options = [
        click.option(
            "--host", default="127.0.0.1", show_default=True, help="Address to listen on."
        ),
        click.option(
            "--port", type=click.IntRange(0, 65535), help="Default: 8642, or the next that is free."
        ),
        click.option("--no-browser", is_flag=True, help="Only print the address."),
        click.option(
            "--state-dir",
            metavar="DIR",
            type=Path,
            default=lambda: user_data_path("xigtedit", appauthor=False),
            help="Where unsaved edits and undo history are kept. Default: your data folder.",
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=Path)
@server_options
def serve(
    paths: tuple[Path, ...], host: str, port: int | None, no_browser: bool, state_dir: Path
) -> None:
    """Edit these files and folders in the browser (default: the current folder)."""
    run_server(paths or [Path()], host, port, no_browser, state_dir)


def run_server(
    paths: Sequence[Path],
    host: str,
    port: int | None,
    no_browser: bool,
    state_dir: Path,
    opened: Sequence[str] = (),
) -> None:
    from xigtedit.web.server import Server  # the other commands start faster without Flask

    workspace = Workspace(paths, state_dir, opened)
    try:
        server = Server(workspace, host, port)
        click.echo(f"XigtEdit is running at {server.url}")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.run()
    finally:
        workspace.close_all()
