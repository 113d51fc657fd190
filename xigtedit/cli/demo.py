"""`xigtedit demo`: edit a copy of the samples."""

from pathlib import Path

import click

from xigtedit.cli.serve import Listening, run_server, server_options


@click.command()
@click.option("--public", is_flag=True, help="Give each visitor a private copy, with no sign-in.")
@click.option(
    "--visitors",
    type=click.IntRange(1),
    default=50,
    show_default=True,
    help="With --public: how many at once.",
)
@click.option(
    "--idle-minutes",
    type=click.FloatRange(0, min_open=True),
    default=30,
    show_default=True,
    help="With --public: when an unused copy is deleted.",
)
@server_options
def demo(
    public: bool, visitors: int, idle_minutes: float, listening: Listening, state_dir: Path
) -> None:
    """Try the editor on a copy of the samples."""
    from xigtedit.web.public import PublicSite
    from xigtedit.web.sites import PrivateSite
    from xigtedit.workspace.samples import sample_workspace

    if public:
        run_server(PublicSite(state_dir, visitors, idle_minutes * 60), listening)
    else:
        run_server(PrivateSite(sample_workspace(state_dir), is_demo=True), listening)
