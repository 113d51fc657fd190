"""`xigtedit check`: list the problems of some files."""

import json
import sys
from pathlib import Path

import click

from xigtedit.cli.wildcards import all_matches
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document
from xigtedit.workspace.survey import all_problems
from xigtedit.workspace.workers import Workers

FOUND_ERRORS = 1


@click.command()
@click.argument(
    "files", metavar="FILE...", nargs=-1, required=True, type=Path, callback=all_matches
)
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list.")
def check(files: tuple[Path, ...], as_json: bool) -> None:
    """List the errors, warnings and flags in Xigt files."""
    documents = [Document(IndexedFile(path)) for path in files]
    workers = Workers()
    found = [
        {
            "file": str(document.file.path),
            "igt": igt,
            "tier": problem.tier,
            "item": problem.item,
            "code": problem.code,
            "severity": problem.severity,
            "message": problem.message,
        }
        for document in documents
        for igt, problem in all_problems(document, workers)
    ]
    workers.close()
    errors = sum(entry["severity"] == "error" for entry in found)
    if as_json:
        click.echo(json.dumps(found))
    else:
        lines = []
        for entry in found:
            place = " ".join(filter(None, (entry["igt"], entry["item"] or entry["tier"])))
            parts = entry["file"], place, entry["severity"], f"{entry['message']} [{entry['code']}]"
            lines.append(": ".join(filter(None, parts)))
        warnings = len(found) - errors
        lines.append(
            f"{errors} error{'s' * (errors != 1)}, {warnings} warning{'s' * (warnings != 1)}"
        )
        click.echo("\n".join(lines))
    sys.exit(FOUND_ERRORS if errors else 0)
