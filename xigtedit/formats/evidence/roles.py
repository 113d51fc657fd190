"""Guess the roles of a file's lines. What they hold counts for more than what they are called."""

import re
from collections.abc import Mapping, Sequence

from xigtedit.formats.evidence import pairs
from xigtedit.formats.evidence.doubt import Doubt
from xigtedit.formats.evidence.line import Line, share
from xigtedit.formats.evidence.spellings import SPELLINGS, is_text, ranked, spelling_alike
from xigtedit.model.wording import quote

GUESSED = ("id", *SPELLINGS, "glosses", "pos", "translation")

_TAG = re.compile(r"<(?:/[a-z]+|b|i|u|em|strong|sub|sup|span\b[^>]*)>")


class Guesser:
    """`lines` are in the order of the file, and `settled` are the roles that are not in doubt.

    A line that has none of the roles in `GUESSED` gets none, and is left to its format.
    `doubt` is for the user, if another line was nearly as likely to hold the sentences.
    """

    def __init__(self, lines: Sequence[Line], settled: Mapping[Line, str]) -> None:
        self.roles = dict(settled)
        self.doubt: Doubt | None = None
        self._lines = [x for x in lines if x.cells and (x in settled or not _is_styled(x, lines))]
        self._most = max((len(line.cells) for line in self._lines), default=1)
        self._even: dict[Line, float] = {}
        self._forms = self._spellings()
        self._divide([line for line in self._forms if line not in settled])
        self._name()
        self._gloss()
        self._translate()

    def _having(self, role: str) -> Line | None:
        return next((line for line in self._lines if self.roles.get(line) == role), None)

    def _open(self) -> list[Line]:
        return [line for line in self._lines if line not in self.roles and line not in self._forms]

    def _give(self, role: str, line: Line | None) -> Line | None:
        if line and line not in self.roles and not self._having(role):
            self.roles[line] = role
        return self._having(role)

    def _spellings(self) -> list[Line]:
        lines = [line for line in self._lines if self.roles.get(line, "words") in SPELLINGS]
        if given := [line for line in lines if line in self.roles]:
            alike = spelling_alike(given[0], lines)
            return [line for line in lines if line in alike or line in given]
        scores = ranked(lines)
        # Glosses or a translation by themselves are no sentences, if they are called what they are.
        if len(scores) < 2 and all(line.hint in ("glosses", "pos") for line in scores):
            return [line for line in lines if line.hint in SPELLINGS]
        best = next(iter(scores))
        found = spelling_alike(best, lines)
        rival = next((line for line in scores if line not in found), None)
        is_close = rival and scores[best] - scores[rival] < 0.9 and self._most > 1
        if rival and is_close and not pairs.share_a_language(best, rival):
            self.doubt = Doubt(
                f"{quote(best.name)} is read as the language under study, but it may be"
                f" {quote(rival.name)}.",
                rival.name,
                "sentence",
            )
        return found

    def _divide(self, forms: list[Line]) -> None:
        """Which of the lines in the language under study are sentences, words and morphemes."""
        morphemes = self._give("morphemes", self._morphemes(forms))
        rest = [line for line in forms if line is not morphemes]
        whole = [line for line in rest if not line.is_cut]
        if [line.hint for line in rest] == ["words"] and whole:
            self._give("words", whole.pop())
        sentence = self._give("sentence", max(whole, key=self._as_sentence, default=None))
        cut = [line for line in rest if line.is_cut and not _is_beneath(line, morphemes)]
        self._give("words", max(cut, key=lambda line: _as_words(line, cut), default=None))
        for line in whole if sentence else ():
            if line is not sentence and self._is_word_line(line, sentence, morphemes):
                self._give("words", line)

    def _as_sentence(self, line: Line) -> float:
        name = 1 if line.hint == "sentence" else -0.7 * bool(line.hint)
        place = self._forms.index(line)
        # A script without spaces cannot show the words, so another line is needed for those.
        is_unspaced = any(pairs.is_coarser(line, x) for x in self._forms if self._is_spare(x))
        fullness = 4 * len(line.cells) / self._most
        # Of two scripts, it is written in that of its words.
        spelled = max((pairs.likeness(line, x) for x in self._forms if x.is_cut), default=0)
        signs = fullness + name + line.stops + (spelled > 0.7)
        return signs - 0.4 * place - line.boundaries - 3 * is_unspaced

    def _is_spare(self, line: Line) -> bool:
        return not (line.is_cut or line in self.roles or line.hint in ("words", "other"))

    def _is_word_line(self, line: Line, sentence: Line | None, morphemes: Line | None) -> bool:
        assert sentence
        if pairs.is_coarser(line, sentence):
            return False
        if line.hint == "words":
            return True
        first, own, last = (self._lines.index(x or line) for x in (sentence, line, morphemes))
        is_wrapped = any(len(c) > len(sentence.cells.get(r, c)) for r, c in line.cells.items())
        is_same = line.hint == "sentence" or pairs.likeness(line, sentence) > 0.9
        return first < own < last and (is_wrapped or is_same)

    def _morphemes(self, forms: list[Line]) -> Line | None:
        glosses = [
            line
            for line in self._open()
            if line.labels > 0.5 or line.hint == "glosses" or self._evenness(line) > 0.5
        ][:4]

        def score(line: Line) -> float:
            coarser = [other for other in self._forms if other is not line]
            name = 1.5 if line.hint == "morphemes" else -0.8 * bool(line.hint)
            if not coarser:
                return name + 2.5 * line.has_affixes
            tokens = [other for other in coarser if other.is_cut]
            if line.is_cut and not any(not other.is_under(line) for other in tokens):
                return _as_only_cut(line, coarser, name)
            finer = max(pairs.fineness(line, other) for other in tokens or coarser)
            is_finest = all(pairs.fineness(line, other) > 0.9 for other in coarser)
            is_sounds = line.is_sounds and finer > 2
            is_glossed = any(
                gloss.parent is line if line.is_cut else self._is_next(gloss, line)
                for gloss in glosses
            )
            alike = max((pairs.divide_alike(line, gloss) for gloss in glosses), default=0)
            is_later = line is not self._forms[0]
            signs = (
                2 * (finer > 1.08)
                + (0.5 if is_finest else -1.5 * (not line.is_cut))
                + line.has_affixes
                + alike * is_later
            )
            return name + signs + 0.6 * (is_glossed and is_later) - 4 * is_sounds

        scores = {line: score(line) for line in forms}
        return max((x for x in forms if scores[x] > 1), key=scores.__getitem__, default=None)

    def _evenness(self, line: Line) -> float:
        if line not in self._even:
            self._even[line] = max((pairs.evenness(line, form) for form in self._forms), default=0)
        return self._even[line]

    def _is_next(self, line: Line, above: Line) -> bool:
        return self._lines.index(line) == self._lines.index(above) + 1

    def _name(self) -> None:
        names = [line for line in self._open() if not line.is_cut and self._is_name(line)]
        self._give("id", max(names, key=lambda x: (x.hint == "id", len(x.cells)), default=None))

    def _is_name(self, line: Line) -> bool:
        is_early = not self._forms or self._lines.index(line) < self._lines.index(self._forms[0])
        if line.hint == "id":
            is_row = max(line.prose * (not is_early), line.labels, self._evenness(line)) > 0.4
            return line.is_numbering or not (is_row and line.is_running_text)
        is_usual = is_early and len(line.cells) * 2 > self._most and line.hint != "other"
        return line.is_numbering and is_usual and (line.is_unique or line.hint == "sentence")

    def _gloss(self) -> None:
        forms = [line for line in self._forms if self.roles.get(line) in SPELLINGS]
        scores = {}
        for line in self._open():
            even = self._evenness(line)
            is_classes = line.classes > (0.7 if line.hint == "glosses" else 0.4)
            if is_classes and (even > 0 or line.is_cut or line.hint == "pos"):
                if line.hint != "other":
                    self.roles[line] = "pos"
            elif not line.is_numbering or line.hint == "glosses":
                free = [x for x in self._open() if x is not line and self._evenness(x) < even - 0.5]
                shared = max((pairs.shared_words(other, line) for other in free[:4]), default=0)
                scores[line] = _as_glosses(line, forms, even) + 2 * shared * max(0, even)
        for line in sorted(scores, key=scores.__getitem__, reverse=True):
            first = self._having("glosses")
            if scores[line] > 1 and (not first or _is_further_gloss(line, first)):
                self.roles[line] = "glosses"
            elif line.hint == "pos" and not (line.prose > 0.5 and line.is_running_text):
                self.roles[line] = "pos"

    def _translate(self) -> None:
        # In a list of numerals, the translations are numbers.
        lines = [x for x in self._open() if not x.is_numbering or x.hint == "translation"]
        lines = [line for line in lines if not line.is_cut]
        scores = {line: self._as_translation(line) for line in lines}
        for line in sorted(lines, key=scores.__getitem__, reverse=True):
            is_further = self._having("translation") and line.hint != "translation"
            is_full = len(line.cells) * 2 > self._most
            if (
                is_further
                and self._is_above(line)
                and not self._is_above(self._having("translation"))
            ):
                continue  # rather the sentence, in the script of a well-known language
            is_clear = (scores[line] > 3.5 and is_full) if is_further else scores[line] > 1
            if is_clear or (is_further and self._is_in_another_language(line)):
                self.roles[line] = "translation"
            elif scores[line] > 0 and is_full and line.prose and not self._having("translation"):
                self.doubt = self.doubt or Doubt(
                    f"{quote(line.name)} is not read as the translation, but it may be that.",
                    line.name,
                    "translation",
                )

    def _is_in_another_language(self, line: Line) -> bool:
        """Whether it goes with the translation throughout, in words that no other line has."""
        first = self._having("translation")
        assert first
        if line.hint or line.is_closed or not (is_text(line) and line.is_running_text):
            return False
        if line.labels > 0.5 or self._evenness(line) > 0.5:
            return False
        words = [word for word in line.vocabulary.elements() if len(word) > 2]
        is_foreign = all(
            share(words, x.vocabulary.__contains__) < 0.2 for x in (first, *self._forms)
        )
        is_alike = line.language[0] == first.language[0] and line.prose > 0
        return is_foreign and not is_alike and len(line.cells) >= max(2, 0.8 * len(first.cells))

    def _is_above(self, line: Line | None) -> bool:
        return next((x for x in self._lines if x is line or x in self._forms), None) is line

    def _as_translation(self, line: Line) -> float:
        names = {"translation": 4, "glosses": 1.5, "note": -3.6, "": 0}
        score = names.get(line.hint, -0.5 if line.hint in GUESSED else -3.6)
        score += 2 * line.prose + 3 * (len(line.cells) / self._most - 0.5)
        score -= 3 * line.is_closed + 3 * (not is_text(line))
        if self._forms:
            form = max(self._forms, key=lambda form: len(form.cells))
            score += (2 if line.hint == "translation" else 5) * pairs.grow_together(line, form)
            score -= 4 * line.labels * max(0, self._evenness(line))
            score -= 2.5 * pairs.share_a_language(line, form)
            is_long = form.is_running_text or form.is_cut
            score -= 2 * (is_long and not line.is_running_text)
        glosses = [other for other in self._lines if self.roles.get(other) == "glosses"]
        return score + 3 * max((pairs.shared_words(line, other) for other in glosses), default=0)


def _is_styled(line: Line, lines: Sequence[Line]) -> bool:
    """Whether it is another line over again, with the tags of a web page."""
    if not (tagged := share(line.texts.values(), _TAG.search)):
        return False
    bare = {at: _TAG.sub("", text).split() for at, text in line.texts.items()}
    # With a stray tag, the first of two such lines is still the original.
    others = lines if tagged > 0.5 else lines[: lines.index(line)]
    plain = (x.texts for x in others if not any(map(_TAG.search, x.texts.values())))
    return any(
        2 * sum(texts.get(at, "").split() == words for at, words in bare.items()) > len(bare)
        for texts in plain
    )


def _is_beneath(line: Line, morphemes: Line | None) -> bool:
    return morphemes is not None and line.is_under(morphemes)


def _as_words(line: Line, cut: Sequence[Line]) -> float:
    below = sum(other.is_under(line) for other in cut)
    is_top = not any(line.is_under(other) for other in cut)
    tokens = sum(counts.tokens for counts in line.counts.values())
    letters = sum(map(len, line.texts.values()))
    return 3 * is_top + below + (line.hint == "words") - 4 * (letters < 2.5 * tokens)


def _as_only_cut(line: Line, others: Sequence[Line], name: float) -> float:
    """The first division of a sentence is into words, unless its tokens are less than words."""
    if any(other.is_cut and other.is_under(line) and other.hint != "other" for other in others):
        if not line.has_affixes:
            return 0
    whole = [other for other in others if not other.is_cut]
    is_finer = whole and line.boundaries < 0.1 and pairs.fineness(line, whole[0]) > 1.35
    return name * (line.boundaries < 0.1) + 2.5 * line.has_affixes + 2 * bool(is_finer)


def _as_glosses(line: Line, forms: Sequence[Line], even: float) -> float:
    names = {"glosses": 2.5, "translation": 1 if line.is_cut else -2.5, "": 0}
    score = names.get(line.hint, -1 if line.hint in GUESSED else -3.5) + 4 * line.labels
    if line.is_cut and any(form.is_cut and line.is_under(form) for form in forms):
        even = max(even, 0.6)
    score += 4 * even + 2 * max((pairs.divide_alike(line, form) for form in forms), default=0)
    if not line.is_cut:
        score -= (2.5 * line.stops + 2 * line.prose * (even < 0)) * (1 - line.labels)
    if forms:
        form = forms[-1]
        expected = len(form.vocabulary) * min(1, len(line.cells) / len(form.cells))
        score -= 6 * (len(line.vocabulary) < 0.25 * expected)
        score -= 8 * ((line.is_capitals and form.is_capitals) or line.texts == form.texts)
        score -= 3 * (
            even <= 0 and line.hint != "glosses" and len(line.cells) * 3 < len(form.cells)
        )
    return score


def _is_further_gloss(line: Line, first: Line) -> bool:
    """Glosses in a second language have the labels of the first."""
    if line.hint in ("glosses", "translation"):
        return True
    return line.hint in ("", *GUESSED) and line.labels > 0.5 and pairs.likeness(line, first) > 0.15
