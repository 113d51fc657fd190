"""The command that says whether a file's sentences are transcriptions or segmented lines."""

from xigtedit.editing.report import Report
from xigtedit.model.sentence_kind import TYPE, SentenceKind, stated_kind
from xigtedit.workspace.commands.base import FileCommand, Outcome, with_settings
from xigtedit.workspace.document import Document
from xigtedit.workspace.survey import metadata_of

_SUMMARIES = {
    "transcription": "The sentences are transcriptions: work on morphemes leaves them as they are.",
    "segmented": "The sentences are segmented lines: they follow their morphemes.",
}


class SetSentenceKind(FileCommand, tag="set_sentence_kind", frozen=True):
    title = "Say what the sentences are"

    kind: SentenceKind
    igt: None = None

    def work_out(self, document: Document) -> Outcome:
        report = Report(_SUMMARIES[self.kind])
        if stated_kind(metadata_of(document)) == self.kind:
            return Outcome([], report)
        return Outcome(with_settings(document, TYPE, [({"value": self.kind}, None)]), report)
