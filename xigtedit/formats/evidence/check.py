"""Look over the sentences of an import as a linguist would, and say what seems misread."""

import re
from collections import Counter
from collections.abc import Iterator

from xigtedit.formats.evidence import pairs
from xigtedit.formats.evidence.doubt import Doubt
from xigtedit.formats.evidence.languages import runs_together
from xigtedit.formats.evidence.line import SAMPLED, Line
from xigtedit.formats.padding import likeness
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import GLOSS, SPEAKER, TRANSLATION, Sentence
from xigtedit.model.tokens import has_letter
from xigtedit.model.wording import quote

# Angle brackets alone are no sign: transcribers write pauses and infixes with them.
_MARKUP = re.compile(
    r"(?<!\S)\\[a-z]{2,}\b|\\[a-z]+\{|</[a-z][\w:]*>|<\w+ [\w:-]+=\"|&(?:[a-z]{2,6}|#\d+);"
    r"|\|[a-z]{1,3}\{|\{\\|\*\*\w[^*]*\w\*\*|\d\d:\d\d:\d\d[.,]\d+"
)
_END = re.compile(r"\w[.?!。।]+\W?(?:\s|$)")
_LONG = 60


class Check:
    """It sees every sentence as it goes by, and keeps a few, evenly spread."""

    def __init__(self) -> None:
        self._kept: list[Sentence] = []
        self._step, self._count = 1, 0
        self._turns, self._empty = Counter[str](), Counter[str]()
        self._first_empty: dict[str, Sentence] = {}

    def see(self, sentence: Sentence) -> None:
        speaker = sentence.attributes.get(SPEAKER, "")
        self._turns[speaker] += 1
        # A stretch that is marked off and has nothing at all is only not yet transcribed.
        if not (sentence.text or sentence.words) and sentence.fields:
            self._empty[speaker] += 1
            self._first_empty.setdefault(speaker, sentence)
        if self._count % self._step == 0:
            self._kept.append(sentence)
            if len(self._kept) > SAMPLED:
                self._kept, self._step = self._kept[::2], self._step * 2
        self._count += 1

    def report(self, reading: Reading) -> None:
        """A role that the user gave is not questioned."""
        given = {reading.chosen(name) for name in reading.guesses}
        for sentence, finding, role, sources in self._faults():
            if role not in given:
                reading.doubt(sentence.place, _doubt(reading, finding, role, sources))

    def _faults(self) -> Iterator[tuple[Sentence, str, str, tuple[str, ...]]]:
        """Where, what, the role that seems to be given wrongly, and what may have it instead."""
        others = ("note", "word-field", "metadata", "translation")
        for speaker, empty in self._empty.items():
            if empty * 4 > self._turns[speaker] > 1:
                whose = f" of {quote(speaker)}" * bool(speaker)
                message = f"Of {self._turns[speaker]} sentences{whose}, {empty} have no text."
                yield self._first_empty[speaker], message, "sentence", others
        said = [sentence for sentence in self._kept if sentence.text or sentence.words]
        if not said:
            return
        text, glosses, free = _lines(said)
        first, example = said[0], quote(text.texts.get(0, ""))
        if kind := _mistaken_for_sentences(text, glosses, free):
            sources = others[::-1] if "translation" in kind else others
            yield first, f"The sentences look like {kind}, as in {example}.", "sentence", sources
        if free.labels > 0.7 and pairs.evenness(text, free) > 0.2:
            example = quote(next(iter(free.texts.values())))
            message = f"The translations look like glosses, as in {example}."
            yield first, message, "glosses", ("translation",)
        merged = [*filter(_is_several, said)]
        if len(merged) * 2 > len(said):
            message = "Most examples hold many sentences each, which may have been run together."
            yield merged[0], message, "id", ()
        if (whole := [*filter(_is_one_word, said)]) and len(whole) * 2 > len(said):
            example = quote(whole[0].words[0].form)
            message = f"Whole sentences are read as one word each, as in {example}."
            yield whole[0], message, "words", ("note", "word-field", "metadata")
        marked = [(s, found) for s in said if (found := _MARKUP.search(_text(s)))]
        if len(marked) * 5 > len(said):
            message = (
                f"The sentences have markup among their words, such as {quote(marked[0][1][0])}."
                " The file may be in another format, which can be chosen in the preview or with"
                " --from."
            )
            yield marked[0][0], message, "", ()


def _text(sentence: Sentence) -> str:
    return sentence.text or " ".join(word.form for word in sentence.words)


def _lines(sentences: list[Sentence]) -> tuple[Line, Line, Line]:
    text, glosses, free = Line("sentence"), Line("glosses"), Line("translation")
    for at, sentence in enumerate(sentences):
        units = [unit for word in sentence.words for unit in (word, *word.morphemes)]
        text.add(at, _text(sentence))
        glosses.add(at, " ".join(unit.get(GLOSS) for unit in units))
        free.add(at, sentence.get(TRANSLATION))
    return text, glosses, free


def _mistaken_for_sentences(text: Line, glosses: Line, free: Line) -> str:
    if len(text.cells) > 1 and text.is_numbering:
        return "names or numbers"
    if len(text.cells) > 11 and text.is_closed and not glosses.cells and not free.cells:
        return "labels from a short list"
    if text.labels > 0.9 and glosses.labels < 0.5 and text.vocabulary.total() > 8:
        return "glosses"
    is_other = free.prose == 0 and free.vocabulary.total() > 20
    if text.prose > 0.7 and (is_other or pairs.shared_words(text, glosses) > 0.9 > free.prose):
        return f"translations into {text.language[0]}"
    return ""


def _is_one_word(sentence: Sentence) -> bool:
    """A long verb is written without spaces too, and it is spelled as its morphemes are."""
    words = [word for word in sentence.words if has_letter(word.form)]
    if len(words) != 1:
        return False
    form, morphemes = words[0].form, words[0].morphemes
    if len(form.split()) > 2:
        return True
    is_unlike = likeness(form, "".join(morpheme.form for morpheme in morphemes)) < 0.3
    return len(morphemes) > 2 and (is_unlike or runs_together(form, len(morphemes) - 1))


def _is_several(sentence: Sentence) -> bool:
    text = _text(sentence)
    count = text.count(" ")
    return count > 4 * _LONG or (count > _LONG and len(_END.findall(text)) > 5)


def _doubt(reading: Reading, finding: str, role: str, sources: tuple[str, ...]) -> Doubt:
    if not role or not reading.guesses:
        return Doubt(finding)
    found = [g for source in sources for g in reading.guesses.values() if g.role == source]
    name = next((guess.name for guess in found if " " in guess.sample.replace(" | ", "")), "")
    what = {"sentence": "holds the sentences", "id": "begins each sentence"}.get(
        role, f"holds {role}"
    )
    which = quote(name) if name else "another tier, marker or column"
    return Doubt(finding, name, role, f"{which} {what}")
