"""In a file that does not say what its sentences are, the page's edits go by a judgement."""

from collections.abc import Callable

from msgspec.structs import replace

from xigtedit.editing.commands.base import Command, IgtCommand
from xigtedit.errors import Choice, Question, Refusal
from xigtedit.model.sentence_kind import SentenceKind, stated_kind
from xigtedit.search.hits import KINDS
from xigtedit.web.background import Background
from xigtedit.workspace.commands.base import Outcome
from xigtedit.workspace.commands.replace import Replace
from xigtedit.workspace.commands.several import Several
from xigtedit.workspace.survey import metadata_of


def presuming(
    background: Background, command: Command, work_out: Callable[[Command], Outcome]
) -> Command:
    """The command as the page means it. In doubt, ask if the answer makes a difference to it."""
    file = background.file
    if stated_kind(metadata_of(file.document)):
        return command
    background.judge_sentences(wait=True)
    if file.judged_kind or not _depends_on_kind(command, work_out):
        return replace(command, presumed=file.judged_kind or "transcription")
    raise Question(
        "What are the sentences of this file? The answer is kept in the file.",
        [
            Choice("transcription", "Transcriptions: work on morphemes never changes them"),
            Choice("segmented", "Segmented lines, as in a paper: they follow their morphemes"),
        ],
    )


def _depends_on_kind(command: Command, work_out: Callable[[Command], Outcome]) -> bool:
    def result(kind: SentenceKind) -> object:
        try:
            return work_out(replace(command, presumed=kind)).changes
        except (Question, Refusal) as error:
            return str(error)

    if isinstance(command, Replace):  # too slow to try out
        return command.query.tier == "morphemes" or command.query.tier not in KINDS
    can_be_tried = isinstance(command, IgtCommand | Several)
    return can_be_tried and result("transcription") != result("segmented")
