"""`xigtedit gloss`: suggest the morphemes and glosses that a file lacks."""

from pathlib import Path

import click

from xigtedit.cli.enrich import sweep_file
from xigtedit.cli.wildcards import all_matches, source_argument
from xigtedit.errors import NotXigt
from xigtedit.lexicon.entry import Entry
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
    help="A glossed Xigt file or a lexicon to learn from, besides IN. May be repeated.",
)
def gloss(source: Path, target: Path, learn_from: tuple[Path, ...]) -> None:
    """Suggest the morphemes and glosses that IN lacks, and write OUT."""
    others = dict.fromkeys(path.resolve() for path in learn_from)
    documents, lexicons = [], []
    for path in (path for path in others if path != source.resolve()):
        try:
            documents.append(Document(IndexedFile(path)))
        except NotXigt:
            if (entries := _entries_in(path)) is None:
                raise
            lexicons.append(entries)
    sweep_file(Gloss().learning_from(documents, lexicons), source, target)


def _entries_in(path: Path) -> list[Entry] | None:
    """None if the file is no lexicon."""
    # The formats are slow to import.
    from xigtedit.workspace.exchange import Import
    from xigtedit.workspace.folder_import import Folder
    from xigtedit.workspace.gather import Sources

    (sources := Sources()).add_lexicons(Folder.of_one(path), Import())
    for remark in sources.remarks:
        click.echo(f"xigtedit: {remark}", err=True)
    return sources.lexicons[0].entries if sources.lexicons else None
