"""Turn a command into changes to a document."""

from functools import reduce
from operator import or_
from typing import Any, NamedTuple

import msgspec

from xigtedit.editing.apply import COMMANDS, apply
from xigtedit.editing.command import Command
from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.formats.xigt.write import write_igt
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.model.names import quote
from xigtedit.model.network import Network
from xigtedit.workspace.document import Change, Document

_OPS = [str(command.__struct_config__.tag) for command in COMMANDS]
_ANY_COMMAND: Any = reduce(or_, COMMANDS)


class Outcome(NamedTuple):
    """`igt` and `focus` are the IGT and the item that the user will want to see next."""

    changes: list[Change]
    report: Report
    igt: str | None = None
    focus: str | None = None


class Clash(Refusal):
    """A cell has changed since the user began to type in it."""

    def __init__(self, theirs: str) -> None:
        super().__init__(f"the cell has meanwhile been changed to {quote(theirs)}")
        self.theirs = theirs


def decode(data: object) -> Command:
    """A command from its JSON form."""
    if not isinstance(data, dict):
        raise Refusal("a command is a JSON object with the fields igt and op")
    if data.get("op") not in _OPS:
        raise Refusal(f"“{data.get('op')}” is no command; op is one of {', '.join(_OPS)}")
    try:
        command: Command = msgspec.convert(data, _ANY_COMMAND)
    except (msgspec.ValidationError, UnicodeError) as error:
        raise Refusal(f"the {data['op']} command is not valid: {error}") from None
    return command


def work_out(document: Document, command: Command, seen: str | None = None) -> Outcome:
    """What a command would change. The document itself is left as it is.

    `seen` is the text that the user saw in the cell before typing.
    """
    igt = document.igt(command.igt)
    if seen is not None and (theirs := command.overwrites(Network(igt))) not in (None, seen):
        raise Clash(theirs or "")
    try:
        applied = apply(igt, command)
    except Refusal as refusal:
        raise type(refusal)(f"in IGT {command.igt}, {refusal}") from None
    before = document.source(command.igt)
    changes = (
        [Change(igt.key, before, write_igt(before, applied.igt))] if applied.igt != igt else []
    )
    for change in changes:
        if len(document.file.encoding.encode(change.after or "")) > MAX_IGT_BYTES:
            raise Refusal(f"IGT {change.key} would be larger than the limit of 5 MB")
    return Outcome(changes, applied.report, igt.key, applied.focus)
