"""`xigtedit edit`: apply a script of commands to a file."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from xigtedit.cli.wildcards import source_argument
from xigtedit.errors import Question, Refusal
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.disk.atomic import reason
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
    help="One JSON command a line; - for standard input.",
)
def edit(source: Path, target: Path, script: str) -> None:
    """Apply commands to IN and write OUT, all or none."""
    document = Document(IndexedFile(source))
    for number, line in _lines(script):
        try:
            document.apply(work_out(document, decode(_parse(line))).changes)
        except Refusal as refusal:
            raise Refusal(f"{script}, line {number}: {refusal}") from None
        except Question as question:
            choices = [{"id": choice.id, "label": choice.label} for choice in question.choices]
            click.echo(
                json.dumps({"message": question.message, "choices": choices, "line": number})
            )
            sys.exit(ASKS)
    document.save_as(target)


def _lines(script: str) -> Iterator[tuple[int, str]]:
    try:
        data = sys.stdin.buffer.read() if script == "-" else Path(script).read_bytes()
    except OSError as error:
        raise Refusal(f"{script} cannot be read: {reason(error)}") from None
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise Refusal(f"{script}, line {line}: the text is neither UTF-8 nor UTF-16") from None
    # Not splitlines(), which would also cut at separators that JSON strings may hold.
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    return ((number, line) for number, line in enumerate(lines, 1) if line.strip())


def _parse(line: str) -> object:
    try:
        return json.loads(line)
    except json.JSONDecodeError as error:
        raise Refusal(f"this is not JSON: {error.msg.lower()} at column {error.colno}") from None
    except (RecursionError, ValueError):
        raise Refusal("this is nested too deeply, or holds too long a number") from None
