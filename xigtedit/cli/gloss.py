"""`xigtedit gloss`: suggest the morphemes and glosses that a file lacks."""

from pathlib import Path

import click

from xigtedit.cli.enrich import sweep_file
from xigtedit.cli.wildcards import all_matches, source_argument
from xigtedit.workspace.commands.gloss import Gloss
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document


@click.command()
@source_argument
@click.argument("target", metavar="OUT", type=Path)
@click.option(
    "--learn-from",
    metavar="FILE",
    type=Path,
    multiple=True,
    callback=all_matches,
    help="A glossed Xigt file to learn from, besides IN. May be repeated.",
)
def gloss(source: Path, target: Path, learn_from: tuple[Path, ...]) -> None:
    """Suggest the morphemes and glosses that IN lacks, and write OUT."""
    others = dict.fromkeys(path.resolve() for path in learn_from)
    documents = [Document(IndexedFile(path)) for path in others if path != source.resolve()]
    sweep_file(Gloss().learning_from(documents), source, target)
