"""Show on a terminal how far a conversion has come."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from xigtedit.formats.progress import Progress, reporting_to


@contextmanager
def showing_progress() -> Iterator[None]:
    """On one line of standard error, which is blank again afterwards."""
    width = 0

    def show(progress: Progress) -> None:
        nonlocal width
        if sys.stderr.isatty():
            click.echo(f"\r{progress!s:{width}}", nl=False, err=True)
            width = max(width, len(str(progress)))

    try:
        with reporting_to(show):
            yield
    finally:
        if width:
            click.echo(f"\r{'':{width}}\r", nl=False, err=True)
