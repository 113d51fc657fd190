"""`xigtedit edit`: apply a script of commands to a file."""

import json
import sys
from pathlib import Path

import click

from xigtedit.cli.damage import warn_if_cut_off
from xigtedit.cli.script import commands_in
from xigtedit.cli.wildcards import source_argument
from xigtedit.errors import Question, Refusal
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document

ASKS = 3


@click.command()
@source_argument
@click.argument("target", metavar="OUT", type=Path)
@click.option(
    "--commands",
    "script",
    metavar="FILE",
    required=True,
    help="JSON commands, one a line or in an array; - for standard input.",
)
def edit(source: Path, target: Path, script: str) -> None:
    """Apply commands to IN and write OUT, all or none."""
    document = Document(IndexedFile(source))
    warn_if_cut_off(document.file)
    for number, command in commands_in(script):
        try:
            document.apply(work_out(document, decode(command)).changes)
        except Refusal as refusal:
            raise Refusal(f"{script}, line {number}: {refusal}") from None
        except Question as question:
            choices = [{"id": choice.id, "label": choice.label} for choice in question.choices]
            click.echo(
                json.dumps({"message": question.message, "choices": choices, "line": number})
            )
            sys.exit(ASKS)
    document.save_as(target)
