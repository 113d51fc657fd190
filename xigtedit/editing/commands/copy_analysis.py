"""Give a word the analysis that another occurrence of it has."""

from collections.abc import Iterator

from xigtedit.editing.commands.analyse import AnalysisWriter
from xigtedit.editing.commands.annotate import Annotate
from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.commands.tiers import free_tier_id
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.editing.propagation.deletion import deleted_with
from xigtedit.errors import Refusal
from xigtedit.model.file_rows import FileRow, numbers_of_rows, row_of
from xigtedit.model.glossed_words import GlossedWords, Row, bare
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles, role
from xigtedit.model.word_analysis import WordAnalysis, analysis_of, label_of
from xigtedit.model.wording import describe, quote, tally

_LABELS = (Role.GLOSSES, Role.POS)

Labels = tuple[FileRow, tuple[str, ...]]
"""A row of glosses or classes, with its text under the word or under each morpheme."""


def labels_under(network: Network, rows: GlossedWords, word: str) -> Iterator[Labels]:
    """Those of the morphemes come first, since the word's gloss may be made of theirs."""
    roles = Roles(network)
    usual = (rows.glosses, rows.classes, rows.word_glosses, rows.word_classes)
    for own in (*usual, *rows.others().values()):
        if own.tier and role(own.tier) in _LABELS and (row := row_of(own.tier, roles)):
            texts = tuple(label_of(network, own, key) for key in _targets(rows, word, row))
            if any(texts):
                yield row, texts


def _targets(rows: GlossedWords, word: str, row: FileRow) -> list[str]:
    return rows.morphemes.under(word) if row.on == "morphemes" else [word]


class CopyAnalysis(IgtCommand, frozen=True):
    """It fills what is blank, or replaces another analysis. Only a sweep sends it."""

    word: str
    analysis: WordAnalysis
    labels: tuple[Labels, ...]

    def run(self, draft: Draft) -> None:
        tier, wanted = draft.tier_of(self.word), self.analysis.plain
        present = analysis_of(draft, rows := GlossedWords(draft, tier), self.word).plain
        replaces = not present.is_part_of(wanted)
        keeps_morphemes = present.division == wanted.division and bool(wanted.glosses)
        if replaces and present.division and not keeps_morphemes:
            self._discard(draft, rows.morphemes.under(self.word))
        if division := self.analysis.division:
            initial = bare(draft.text(self.word))[:1]
            if initial.lower() == division[0].lower():
                division = initial + division[1:]
            AnalysisWriter(draft, tier, suggested=False).analyse(self.word, division, ())
        rows, kinds = GlossedWords(draft, tier), [row for row, _ in self.labels]
        tiers = {n: key for key, n in numbers_of_rows(draft, Roles(draft), kinds).items()}
        for number, (row, texts) in enumerate(self.labels):
            key = tiers.get(number) or free_tier_id(draft, _usual_id(row))
            for target, text in zip(_targets(rows, self.word, row), texts, strict=False):
                _write(draft, Annotate(key, text, target, rows={key: row}, igt=self.igt), replaces)
        if analysis_of(draft, GlossedWords(draft, tier), self.word).plain != wanted:
            raise Refusal(f"the {describe(draft, self.word)} cannot be given {quote(wanted.gloss)}")

    def _discard(self, draft: Draft, morphemes: list[str]) -> None:
        kinds = {key: role(draft.tier_of(key)) for key in deleted_with(draft, morphemes)}
        if lost := [key for key, kind in kinds.items() if kind not in (Role.MORPHEMES, *_LABELS)]:
            raise Refusal(f"the {describe(draft, self.word)} would lose {tally(draft, lost)}")
        discard(draft, morphemes)


def _usual_id(row: FileRow) -> str:
    if row.type == "glosses":
        return "g" if row.on == "morphemes" else "gw"
    return row.type


def _write(draft: Draft, filling: Annotate, replaces: bool) -> None:
    target, text = filling.target or "", filling.text
    keys = (
        draft.children_in(filling.tier, "alignment", target) if filling.tier in draft.tiers else []
    )
    entered = label_of(draft, Row(None, {target: keys}), target)
    if not text or entered == text or (entered and not replaces):
        return
    if not keys:
        filling.run(draft)
        return
    discard(draft, keys[1:])
    set_text(draft, keys[0], text)
    draft.confirm(keys[0])
