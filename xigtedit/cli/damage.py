"""Say what is ill-formed in a Xigt file that a command takes as it is."""

from collections.abc import Iterator
from xml.parsers import expat

import click

from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document, Unreadable
from xigtedit.workspace.survey import frame_problem

_MOST_NAMED = 20


def warn_if_cut_off(file: IndexedFile) -> None:
    """This reads only the file's ends."""
    if not file.is_complete():
        click.echo(
            f"xigtedit: {file.path.name}, line {file.line_at(file.size)}: The file ends before its"
            " last tag. It may have been cut off, and so lack IGTs.",
            err=True,
        )


def warn_of_damage(document: Document) -> None:
    if _is_well_formed(document.file):
        return
    warn_if_cut_off(document.file)
    found = list(_faults(document))
    more = [f"and {len(found) - _MOST_NAMED:,} more, which `xigtedit check` lists."]
    for fault in found[:_MOST_NAMED] + more * (len(found) > _MOST_NAMED):
        click.echo(f"xigtedit: {document.file.path.name}: {fault}", err=True)


def _is_well_formed(file: IndexedFile) -> bool:
    """Many times sooner than reading each IGT. With no handlers, nothing is fetched."""
    parser = expat.ParserCreate()
    try:
        for chunk in file.patched():
            parser.Parse(chunk)
        parser.Parse(b"", True)
    except (expat.ExpatError, ValueError, LookupError):  # or an encoding that expat lacks
        return False
    return True


def _faults(document: Document) -> Iterator[str]:
    if document.file.is_complete() and (problem := frame_problem(document)):
        yield problem.message
    for key in document.order:
        try:
            document.igt(key)
        except Unreadable as error:
            yield f"{error}."
