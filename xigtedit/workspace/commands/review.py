"""Commands that record a reviewer's decisions: a rating, and the labels that a corpus may use."""

import re

from xigtedit.editing.commands.analyse import all_confirmed
from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.model import abbreviations
from xigtedit.model.limits import unstorable
from xigtedit.model.ratings import Rating, Verdict, rating_of, with_rating
from xigtedit.workspace.commands.base import (
    FileCommand,
    Outcome,
    corpus_of,
    rewritten,
    with_settings,
)
from xigtedit.workspace.document import Document


class Rate(FileCommand, tag="rate", frozen=True):
    """A null rating removes it. Left out, the comment stays, and the same rating's reason."""

    title = "Rate"

    igt: str
    rating: Verdict | None
    reason: str | None = None
    comment: str | None = None
    author: str = ""

    def work_out(self, document: Document) -> Outcome:
        igt = document.igt(self.igt)
        old = rating_of(igt) or Rating("")
        reason = old.reason * (old.value == self.rating) if self.reason is None else self.reason
        comment = old.comment if self.comment is None else self.comment
        if comment == old.comment and old.author not in ("", self.author):
            comment = _signed(old)
        if cause := unstorable(reason + comment + self.author):
            raise Refusal(cause)
        rating = self.rating and Rating(self.rating, reason.strip(), comment.strip(), self.author)
        rated = igt if rating == old else with_rating(igt, rating)
        # To call an IGT good is to have checked what programs proposed in it.
        changes = rewritten(document, igt, all_confirmed(rated) if self.rating == "good" else rated)
        summary = f"Rated {self.igt} {self.rating}." if rating else f"{self.igt} has no rating now."
        return Outcome(changes, Report(summary), self.igt)


def _signed(rating: Rating) -> str:
    """A comment as it stands under another person's rating."""
    if not rating.comment or re.match(r"\S+ \((good|unsure|bad)\b.*\): ", rating.comment):
        return rating.comment
    verdict = ", ".join(filter(None, [rating.value, rating.reason]))
    return f"{rating.author} ({verdict}): {rating.comment}"


class DeclareLabels(FileCommand, tag="declare_labels", frozen=True):
    """List grammatical labels in the corpus's metadata, so that they count as known."""

    title = "Declare abbreviations"

    labels: tuple[str, ...]
    igt: None = None

    def work_out(self, document: Document) -> Outcome:
        corpus = corpus_of(document)
        text = " ".join(sorted({*abbreviations.declared(corpus.metadata), *self.labels}))
        changes = with_settings(document, abbreviations.TYPE, [({}, text)])
        return Outcome(changes, Report(f"Declared {', '.join(self.labels)}."))
