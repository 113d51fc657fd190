"""`xigtedit convert`: turn a file of one format into another."""

import gc
from collections.abc import Mapping
from functools import partial
from pathlib import Path

import click

from xigtedit.cli.damage import warn_of_damage
from xigtedit.cli.progress import showing_progress
from xigtedit.cli.wildcards import source_argument
from xigtedit.errors import NotXigt, Refusal
from xigtedit.workspace.disk.atomic import reason, write_atomically
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document

_BATCH = 200


@click.command()
@source_argument
@click.argument("target", metavar="OUT", type=Path)
@click.option("--from", "reader", metavar="FORMAT", help="Default: told from the content.")
@click.option("--to", "writer", metavar="FORMAT", help="Default: told from the name of OUT.")
@click.option("--encoding", metavar="NAME", help="Of IN, such as cp1252. Default: detected.")
@click.option(
    "--role", "roles", metavar="NAME=ROLE", multiple=True, help="Of a marker, tier or column."
)
@click.option(
    "--rows",
    metavar="LIST",
    help="To print in LaTeX, Word, HTML or plain text, such as paper or morphemes,glosses."
    " Default: all.",
)
def convert(
    source: Path,
    target: Path,
    reader: str | None,
    writer: str | None,
    encoding: str | None,
    roles: tuple[str, ...],
    rows: str | None,
) -> None:
    """Read IN and write OUT. What could not be aligned or written is listed on standard error."""
    # The other commands start faster without the formats.
    from xigtedit.formats.convert import as_chunks, write
    from xigtedit.formats.documents.rows import offers, resolved
    from xigtedit.formats.registry import writer_for
    from xigtedit.workspace.exchange import (
        Import,
        bytes_of,
        in_folder,
        run_import,
    )
    from xigtedit.workspace.export import Part, check_rows_can_be_chosen, details_of, writing_of

    # Nearly all that a conversion makes is freed without a collection.
    gc.freeze()
    gc.set_threshold(50_000)
    if str(target) == "-":
        raise Refusal("OUT must be a file; standard output is not written to")
    format_ = writer_for(writer, target.name)
    if rows is not None:
        check_rows_can_be_chosen(format_)
    if source.is_dir():
        source = next(iter(sorted(source.glob("*metadata.json"))), source)
    if target.exists() and source.exists() and target.samefile(source):
        raise Refusal(f"{target} is the input, which is never changed; name another file")
    remarks = []
    if reader in (None, "xigt") and not encoding and (document := _as_xigt(source)):
        warn_of_damage(document)
        if format_.name == "xigt":
            document.save_as(target)
            return
        parts = (
            Part(document.batch(document.order[at : at + _BATCH]))
            for at in range(0, len(document.order), _BATCH)
        )
        writing = writing_of(details_of(document), parts, source.stem)
        writing.count = len(document.order)
    else:
        beside = partial(in_folder, source.parent)
        chosen = dict(map(_role, roles))
        with showing_progress():
            imported = run_import(
                Import(bytes_of(source), source.name, beside, reader, encoding, chosen)
            )
        writing, remarks = (
            imported.writing,
            [f"{source.name}, {remark}" for remark in imported.remarks],
        )
        if guesses := ", ".join(f"{name}={role}" for name, role, _ in imported.guesses):
            click.echo(f"Read as {imported.format}, with the roles {guesses}")
    with showing_progress():
        if rows is not None:
            writing.rows = resolved(rows.split(","), offers(writing.spooled()))
        output = write(format_, writing)
        if not isinstance(output, Mapping) or target.suffix.lower() == ".zip":
            write_atomically(target, as_chunks(output))
    if isinstance(output, Mapping) and target.suffix.lower() != ".zip":
        _write_several(output, target, source)
    for line in (*remarks, *writing.report()):
        click.echo(f"xigtedit: {line}", err=True)


def _as_xigt(path: Path) -> Document | None:
    try:
        return Document(IndexedFile(path))
    except NotXigt:
        return None


def _role(written: str) -> tuple[str, str]:
    name, equals, role = written.rpartition("=")
    if not equals:
        raise Refusal(f"“{written}” is no role; write one such as ge=glosses")
    return name, role.strip().lower()


def _write_several(files: Mapping[str, bytes], target: Path, source: Path) -> None:
    """Into OUT if that is a folder; otherwise the first file is OUT, and the others lie beside
    it."""
    is_folder = target.is_dir() or not target.suffix
    folder = target if is_folder else target.parent
    paths = [folder / Path(name).name for name in files]
    if not is_folder and target.suffix == ".json":
        paths[0] = target
    if source.exists() and any(
        path.parent.resolve() == source.parent.resolve() and path.exists() for path in paths
    ):
        raise Refusal(f"this would overwrite files beside {source}; write into another folder")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise Refusal(f"{folder} cannot be made: {reason(error)}") from None
    for path, data in zip(paths, files.values(), strict=True):
        write_atomically(path, [data])
        click.echo(f"Wrote {path}")
