"""Turn a command into changes to a document."""

from functools import reduce
from operator import or_
from typing import Any

import msgspec

from xigtedit.editing.commands import COMMANDS
from xigtedit.editing.commands.base import Command
from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.workspace.commands import enrich, gloss, igts, repair, replace, review, several
from xigtedit.workspace.commands.base import FileCommand, Outcome, edit_igt
from xigtedit.workspace.document import Document

FILE_COMMANDS: tuple[type[FileCommand], ...] = (
    *igts.COMMANDS,
    enrich.Enrich,
    gloss.Gloss,
    repair.Repair,
    several.Several,
    replace.Replace,
    review.Rate,
    review.DeclareLabels,
)

OPS = {str(command.__struct_config__.tag): command for command in (*COMMANDS, *FILE_COMMANDS)}
_ANY_COMMAND: Any = reduce(or_, OPS.values())


def decode(data: object) -> Command | FileCommand:
    """A command from its JSON form."""
    if not isinstance(data, dict):
        raise Refusal("a command is a JSON object with the fields igt and op")
    if not isinstance(data.get("op"), str) or data["op"] not in OPS:
        raise Refusal(f"“{data.get('op')}” is no command; op is one of {', '.join(OPS)}")
    try:
        command: Command | FileCommand = msgspec.convert(data, _ANY_COMMAND)
    except (msgspec.ValidationError, UnicodeError, RecursionError) as error:
        raise Refusal(f"the {data['op']} command is not valid: {error}") from None
    return command


def work_out(
    document: Document, command: Command | FileCommand, seen: str | None = None
) -> Outcome:
    """What a command would change. The document itself is left as it is.

    `seen` is the text that the user saw in the cell before typing.
    """
    if isinstance(command, FileCommand):
        outcome = command.work_out(document)
    else:
        outcome = edit_igt(document, command, seen)
    for change in outcome.changes:
        if len(document.file.encoding.encode(change.after or "")) > MAX_IGT_BYTES:
            raise Refusal(f"IGT {change.key} would be larger than the limit of 5 MB")
    return outcome
