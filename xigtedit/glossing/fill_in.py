"""Write the best suggestions into an IGT, wherever it has nothing yet."""

from collections.abc import Callable

from xigtedit.editing.apply import guard
from xigtedit.editing.commands.analyse import METHOD, AnalysisWriter
from xigtedit.editing.draft import Draft
from xigtedit.glossing.suggestions import Suggestions
from xigtedit.model.glossed_words import GlossedWords, Row
from xigtedit.model.igt import Igt
from xigtedit.model.network import Network
from xigtedit.model.provenance import with_provenance
from xigtedit.odin.segment import segment


def filled(igt: Igt, suggest: Callable[[Network], Suggestions]) -> tuple[Igt, int]:
    """The IGT with suggestions, and for how many words they were made."""
    before = Network(igt)
    if not (rows := GlossedWords(before)).words:
        before = Network(segment(igt))
        rows = GlossedWords(before)
    found = suggest(before)
    if not rows.tier or not (found.words or found.morphemes):
        return before.igt, 0
    draft = Draft(before.igt)
    writer, done = AnalysisWriter(draft, rows.tier, suggested=True), 0

    def is_blank(row: Row, key: str) -> bool:
        return not any(map(before.text, row.under(key)))

    for word in filter(before.is_addressable, rows.words):
        morphemes = rows.morphemes.under(word)
        blank = [key for key in morphemes if is_blank(rows.glosses, key)]
        best = next(iter(found.words.get(word, ())), None)
        if not is_blank(rows.word_glosses, word) and not rows.glosses.tier:
            continue
        if best and best.by_word:
            writer.gloss_word(word, best.gloss)
        elif known := [key for key in blank if key in found.morphemes]:
            for key in filter(before.is_addressable, known):
                writer.gloss_morpheme(key, found.morphemes[key])
        elif best and blank == morphemes and not any(map(before.referrers, morphemes)):
            writer.analyse(word, best.text, best.glosses, best.classes)
        else:
            continue
        done += 1
    made = [tier for key, tier in draft.tiers.items() if key not in before.tiers]
    draft.put_tiers([with_provenance(tier, METHOD) for tier in made])
    after = Network(draft.finish())
    guard(before, after)
    return after.igt, done
