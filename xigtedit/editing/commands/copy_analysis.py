"""Give a word the analysis that another occurrence of it has."""

from xigtedit.editing.commands.analyse import AnalysisWriter
from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.editing.propagation.deletion import deleted_with
from xigtedit.errors import Refusal
from xigtedit.model.glossed_words import GlossedWords, Row, bare
from xigtedit.model.roles import Role, role
from xigtedit.model.word_analysis import WordAnalysis, analysis_of, label_of
from xigtedit.model.wording import describe, quote, tally

_OF_AN_ANALYSIS = (Role.MORPHEMES, Role.GLOSSES, Role.POS)


class CopyAnalysis(IgtCommand, frozen=True):
    """It replaces what differs. Only a sweep sends it, so it has no `op`."""

    word: str
    analysis: WordAnalysis
    classes: tuple[str, ...] = ()

    def run(self, draft: Draft) -> None:
        tier, (division, gloss, glosses) = draft.tier_of(self.word), self.analysis
        self._correct(draft, GlossedWords(draft, tier))
        writer = AnalysisWriter(draft, tier, suggested=False)
        if division:
            initial = bare(draft.text(self.word))[:1]
            if initial.lower() == division[0].lower():
                division = initial + division[1:]
            writer.analyse(self.word, division, glosses, self.classes)
        if not glosses:
            writer.gloss_word(self.word, gloss)
        if analysis_of(draft, GlossedWords(draft, tier), self.word).plain != self.analysis.plain:
            raise Refusal(f"the {describe(draft, self.word)} cannot be given {quote(gloss)}")

    def _correct(self, draft: Draft, rows: GlossedWords) -> None:
        """Change or take out what a person has entered, where it is not of this analysis."""
        present, wanted = analysis_of(draft, rows, self.word).plain, self.analysis.plain
        morphemes = rows.morphemes.under(self.word)
        if present.is_part_of(wanted):
            return
        if not wanted.glosses:
            _relabel(draft, rows.word_glosses, self.word, wanted.gloss)
        if present.division == wanted.division and (wanted.glosses or not present.glosses):
            for key, gloss in zip(morphemes, wanted.glosses, strict=False):
                _relabel(draft, rows.glosses, key, gloss)
        elif present.division:
            going = deleted_with(draft, morphemes)
            if lost := [key for key in going if role(draft.tier_of(key)) not in _OF_AN_ANALYSIS]:
                raise Refusal(f"the {describe(draft, self.word)} would lose {tally(draft, lost)}")
            discard(draft, morphemes)


def _relabel(draft: Draft, row: Row, target: str, text: str) -> None:
    if label_of(draft, row, target) not in ("", text):
        first, *others = row.under(target)
        discard(draft, others)
        set_text(draft, first, text)
