"""The `xigtedit` command: its table of subcommands, and its exit statuses."""

import io
import sys
from pathlib import Path

import click

from xigtedit.cli.check import check
from xigtedit.cli.convert import convert
from xigtedit.cli.demo import demo
from xigtedit.cli.edit import edit
from xigtedit.cli.enrich import enrich
from xigtedit.cli.gloss import gloss
from xigtedit.cli.lexicon import lexicon
from xigtedit.cli.search import search
from xigtedit.cli.serve import serve
from xigtedit.cli.user import user
from xigtedit.errors import OUT_OF_MEMORY, Refusal

REFUSED = 2


@click.group(
    commands=[serve, demo, edit, check, search, convert, enrich, gloss, lexicon, user],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="xigtedit")
def xigtedit() -> None:
    """Edit interlinear glossed text in the Xigt format.

    Without a command, `xigtedit [PATH...]` stands for `xigtedit serve [PATH...]`.
    """


def _names_a_command(arguments: list[str]) -> bool:
    """The name of a command that needs arguments is a path, if it has none and there is one."""
    name, *rest = arguments or [""]
    if not (command := xigtedit.commands.get(name)):
        return name in ("-h", "--help", "--version")
    if not (any(parameter.required for parameter in command.params) and Path(name).exists()):
        return True
    try:
        paths = serve.make_parser(click.Context(serve, help_option_names=[])).parse_args(rest)[0]
    except click.UsageError:
        return True
    return isinstance(paths["paths"], tuple) and bool(paths["paths"])


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console may lack the corpus's letters, and Windows gives a pipe a code page.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    arguments = sys.argv[1:]
    if not _names_a_command(arguments):
        arguments.insert(0, "serve")
    try:
        xigtedit.main(arguments, prog_name="xigtedit")
    except Refusal as refusal:
        message = str(refusal)
    except MemoryError:
        message = OUT_OF_MEMORY
    # Only out here has the exception let go of all that filled the memory.
    click.echo(f"xigtedit: {message}", err=True)
    sys.exit(REFUSED)
