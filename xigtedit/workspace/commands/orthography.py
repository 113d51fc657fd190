"""The command that says how a language is written."""

from collections import Counter
from dataclasses import replace

from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.model import orthography
from xigtedit.model.folding import exact
from xigtedit.model.igt import Metadata
from xigtedit.model.orthography import Orthography
from xigtedit.model.tokens import is_letter
from xigtedit.model.wording import quote
from xigtedit.workspace.commands.base import FileCommand, Outcome, corpus_of, with_settings
from xigtedit.workspace.document import Document

_MOST_LETTERS = 1000


class SetOrthography(FileCommand, tag="set_orthography", frozen=True):
    """`language` is a code or a name; without one, it holds for those that have none of their own.

    What is left out stays as it is. No word that is there changes.
    """

    title = "Set orthography"

    language: str = ""
    letters: str | None = None
    single_quotes: bool | None = None
    breaks: str | None = None
    multigraphs: tuple[str, ...] | None = None
    alphabet: tuple[str, ...] | None = None
    igt: None = None

    def result(self, corpus: Metadata) -> Orthography:
        old = orthography.orthography_of(corpus, self.language.strip())
        new = replace(
            old,
            letters=_signs(old.letters if self.letters is None else self.letters),
            single_quotes=old.single_quotes if self.single_quotes is None else self.single_quotes,
            breaks=_signs(old.breaks if self.breaks is None else self.breaks),
            multigraphs=old.multigraphs if self.multigraphs is None else self.multigraphs,
            alphabet=old.alphabet if self.alphabet is None else self.alphabet,
        )
        _check(new)
        return new

    def work_out(self, document: Document) -> Outcome:
        corpus, language = corpus_of(document).metadata, self.language.strip()
        names = orthography.names_of(language) or [""]
        entries = [
            (dict(meta.attributes), meta.text)
            for meta in orthography.statements(corpus)
            if meta.attributes.get("language", "").casefold() not in names
        ]
        own = {"language": orthography.name_for(language)} if language else {}
        entries.append(({**own, **orthography.as_attributes(self.result(corpus))}, None))
        summary = f"Set the orthography of {language or 'the file'}."
        return Outcome(with_settings(document, orthography.TYPE, entries), Report(summary))


def _signs(text: str) -> str:
    return "".join(dict.fromkeys("".join(text.split())))


def _check(new: Orthography) -> None:
    if len(new.letters + new.breaks + "".join(new.alphabet + new.multigraphs)) > _MOST_LETTERS:
        raise Refusal(f"an orthography can have at most {_MOST_LETTERS:,} characters")
    for char in new.letters:
        if is_letter(char):
            raise Refusal(f"{_shown(char)} is a letter anyway; list only punctuation marks")
    for char in new.breaks:
        if char in new.letters:
            raise Refusal(f"{_shown(char)} cannot both be a letter and part words")
        if not orthography.can_break(char):
            raise Refusal(
                f"{_shown(char)} cannot part words; only punctuation, a symbol"
                " or the zero-width space can"
            )
    for letter in (*new.alphabet, *new.multigraphs):
        if letter.split() != [letter]:
            raise Refusal(f"{quote(letter)} is no letter; list each one by itself, without spaces")
    for letter, count in Counter(exact(letter.lower()) for letter in new.alphabet).items():
        if count > 1:
            raise Refusal(
                f"{quote(letter)} is in the alphabet twice; a capital sorts with its small letter"
            )


def _shown(char: str) -> str:
    return quote(char) if char.isprintable() else f"U+{ord(char):04X}"
