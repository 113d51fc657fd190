"""Gloss texts from nothing, and print the keys that it takes beside those of simpler offers."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple, Protocol
from xml.sax.saxutils import escape

import click

from bench.corpora import shared
from bench.keys import Analysis, keys_to_divide, keys_to_gloss, may_accept
from xigtedit.editing.apply import apply
from xigtedit.editing.commands.analyse import AnalyseWord
from xigtedit.editing.commands.annotate import Annotate
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.analysis import analyse
from xigtedit.formats.xigt.read import read_igt
from xigtedit.glossing.glosser import Glosser
from xigtedit.glossing.observation import observed
from xigtedit.glossing.suggestions import Suggestions
from xigtedit.glossing.tally import Tally
from xigtedit.model.folding import exact
from xigtedit.model.glossed_words import GlossedWords, bare
from xigtedit.model.network import Network
from xigtedit.model.segmentation import uncapitalized
from xigtedit.model.tokens import Grain, has_letter, runs
from xigtedit.model.word_analysis import word_form

_TARGET = 0.25


class Word(NamedTuple):
    key: str
    text: str
    forms: tuple[str, ...]
    right: Analysis


class Sentence(NamedTuple):
    """`words` lack punctuation, and the `unpaired` whose morphemes and glosses differ in number."""

    key: str
    tokens: list[str]
    words: list[Word]
    unpaired: int
    translation: str


def sentences(path: Path) -> Iterator[Sentence]:
    for number, block in enumerate(exact(path.read_text("utf-8")).strip().split("\n\n"), 1):
        lines = {line[1]: line[3:] for line in block.splitlines()}
        tokens, words, unpaired = list[str](), list[Word](), 0
        for text, division, gloss in zip(*(lines[tag].split() for tag in "tmg"), strict=True):
            tokens.append(text := bare(text))
            if not has_letter(text):
                continue
            division = bare(division)
            forms = tuple(part.form for part in analyse(text, division, Grain.MORPHEME))
            glosses = tuple(gloss[a:b] for a, b in runs(gloss, Grain.MORPHEME))
            if len(forms) == len(glosses):
                words.append(Word(f"w{len(tokens)}", text, forms, Analysis(division, glosses)))
            else:
                unpaired += 1
        yield Sentence(f"i{number}", tokens, words, unpaired, lines.get("l", ""))


class Offers(Protocol):
    """What stands in the cells, as a user goes through a sentence."""

    def begin(self, sentence: Sentence) -> None: ...
    def analysis(self, word: Word) -> Analysis | None: ...
    def glosses(self, word: Word, accepted: Sequence[str]) -> list[list[str]]: ...
    def enter(self, word: Word) -> None: ...
    def translate(self, text: str) -> None: ...


class Commonest:
    """A word's commonest earlier analysis; with `by_morpheme`, also a morpheme's glosses."""

    def __init__(self, by_morpheme: bool) -> None:
        self._by_morpheme = by_morpheme
        self._analyses, self._glosses = Tally[str, Analysis](), Tally[str, str]()

    def begin(self, sentence: Sentence) -> None:
        pass

    def analysis(self, word: Word) -> Analysis | None:
        counts = self._analyses(word_form(word.text))
        return max(reversed(list(counts)), key=counts.__getitem__, default=None)

    def glosses(self, word: Word, accepted: Sequence[str]) -> list[list[str]]:
        counts = (Counter(self._glosses(uncapitalized(form))) for form in word.forms)
        return [[gloss for gloss, _ in each.most_common()] for each in counts]

    def enter(self, word: Word) -> None:
        plain = word.right._replace(division=uncapitalized(word.right.division))
        self._analyses.add(word_form(word.text), plain, 1)
        for form, gloss in zip(word.forms, plain.glosses, strict=True) if self._by_morpheme else ():
            self._glosses.add(uncapitalized(form), gloss, 1)

    def translate(self, text: str) -> None:
        pass


class Editor:
    """The glosser as the server uses it, on an IGT that the page's commands change."""

    def __init__(self) -> None:
        self._glosser = Glosser()

    def begin(self, sentence: Sentence) -> None:
        spans = runs(text := " ".join(sentence.tokens), Grain.WORD)
        words = (
            f'<item id="w{n}" segmentation="p1[{a}:{b}]"/>' for n, (a, b) in enumerate(spans, 1)
        )
        source = f"""<igt id="{sentence.key}">
            <tier id="p" type="phrases"><item id="p1">{escape(text)}</item></tier>
            <tier id="w" type="words" segmentation="p">{"".join(words)}</tier>
            <tier id="m" type="morphemes" segmentation="w"/>
            <tier id="g" type="glosses" alignment="m"/>
            <tier id="t" type="translations" alignment="p"/>
        </igt>"""
        self._network = Network(read_igt(source, sentence.key))
        self._unwritten: list[tuple[Word, Sequence[str]]] = []
        self._answer: Suggestions | None = None

    def _write(self) -> None:
        if self._unwritten:
            draft = Draft(self._network.igt)
            for word, glosses in self._unwritten:
                command = AnalyseWord(word.key, word.right.division, tuple(glosses), igt="")
                command.run(draft)
            self._network, self._unwritten = Network(draft.finish()), []

    def _learn(self) -> None:
        self._glosser.learn(self._network.igt.key, observed(self._network))
        if self._glosser.is_training_due:
            self._glosser.retrain()

    def analysis(self, word: Word) -> Analysis | None:
        """After a word that took one key, the user goes on without waiting for a new answer."""
        if not self._answer:
            self._write()
            self._learn()
            self._answer = self._glosser.suggest(self._network)
        best = next(iter(self._answer.words.get(word.key, ())), None)
        return Analysis(best.text, tuple(best.glosses)) if best else None

    def glosses(self, word: Word, accepted: Sequence[str]) -> list[list[str]]:
        self._unwritten.append((word, accepted))
        self._write()
        found, self._answer = self._glosser.suggest(self._network), None
        morphemes = GlossedWords(self._network).morphemes.under(word.key)
        # Under an undivided word the page lists whole analyses, and a wrong one is of no use.
        if len(morphemes) == 1 and (analyses := found.words.get(word.key)):
            fits = [word.right.divides_like(Analysis(each.text, ())) for each in analyses]
            return [[a.gloss + " " * (not fit) for a, fit in zip(analyses, fits, strict=True)]]
        cells = {cell.target: [option.text for option in cell.options] for cell in found.cells}
        return [cells.get(key, []) for key in morphemes]

    def enter(self, word: Word) -> None:
        self._unwritten.append((word, word.right.glosses))

    def translate(self, text: str) -> None:
        self._write()
        self._network = Network(apply(self._network.igt, Annotate("t", text, "p1", igt="")).igt)
        self._learn()


def keys_for(word: Word, offers: Offers) -> int:
    offer, right = offers.analysis(word), word.right
    keys = keys_to_divide(word.text, offer, right)
    accepted = offer.glosses if offer and may_accept(offer, right) else ("",) * len(right.glosses)
    if blank := [at for at, gloss in enumerate(accepted) if not gloss]:
        options, is_to_end = offers.glosses(word, accepted), len(blank) == len(accepted) - blank[0]
        glosses = [right.glosses[at] for at in blank]
        keys += keys_to_gloss(glosses, [options[at] for at in blank], is_to_end)
    offers.enter(word)
    return keys


def keys_by_word(text: Sequence[Sentence], offers: Offers) -> list[int]:
    keys = []
    for sentence in text:
        offers.begin(sentence)
        keys += [keys_for(word, offers) for word in sentence.words]
        offers.translate(sentence.translation)
    return keys


@click.command(help=__doc__)
@click.argument("paths", nargs=-1, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--count", default=300, help="So many sentences of each file are glossed.")
@click.option("--skip", default=0, help="Leave out the first ones, to try changes on others.")
def main(paths: Sequence[Path], count: int, skip: int) -> None:
    if not (paths := paths or sorted(shared().glob("glossing/*-train.txt"))):
        raise click.UsageError("name files in SIGMORPHON's format, or set XIGTEDIT_CORPORA")
    for path in paths:
        text = list(islice(sentences(path), skip, skip + count))
        words, unpaired = sum(len(s.words) for s in text), sum(s.unpaired for s in text)
        print(f"{path.name}: {len(text)} sentences, {words} words, {unpaired} more left out")
        ways: dict[str, Offers] = {
            "A word's commonest analysis": Commonest(by_morpheme=False),
            "And a morpheme's commonest gloss": Commonest(by_morpheme=True),
            "XigtEdit": Editor(),
        }
        totals = []
        for name, offers in ways.items():
            totals.append(sum(keys := keys_by_word(text, offers)))
            one = keys.count(1) / words
            print(f"  {name:<34}{totals[-1] / words:6.2f} keys a word, {one:6.1%} with one key")
        first, second = (1 - totals[-1] / total for total in totals[:2])
        verdict = f"target {_TARGET:.0%}: {'met' if first >= _TARGET else 'MISSED'}"
        print(f"  {first:.1%} fewer than the first ({verdict}), {second:.1%} than the second")


if __name__ == "__main__":
    main()
