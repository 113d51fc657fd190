"""A paragraph's own text, which FLEx calls the baseline: its sentences, and where words stand."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from unicodedata import normalize

from xigtedit.formats.fieldworks.records import OBJECT, Run
from xigtedit.model.tokens import has_letter

_END = re.compile(r"""[.?!§։؟۔।॥።]+[\])"'’”»›]*\s+|[。？！]+[」』）]*\s*""")
_AS_SHOWN = str.maketrans({OBJECT: "", "\u2028": " ", "\n": " "})
_CASELESS = str.maketrans("ςı", "σi")


def shown(text: str) -> str:
    return normalize("NFC", text.translate(_AS_SHOWN)).strip()


def cut(runs: Sequence[Run], offsets: Sequence[int]) -> list[list[Run]]:
    """The runs of each segment. Together they are the whole paragraph, whatever the offsets.

    The file has composed letters, but its offsets count the UTF-16 units of decomposed ones.
    """
    pieces, at = [list[Run]() for _ in offsets], 0
    ends, number = [*offsets[1:], float("inf")], 0
    for run in runs:
        letters, start = normalize("NFD", run.text), 0
        for index, letter in enumerate(letters):
            while at >= ends[number]:
                pieces[number].append(run._replace(text=letters[start:index]))
                number, start = number + 1, index
            at += 1 + (letter > "\uffff")
        pieces[number].append(run._replace(text=letters[start:]))
    return pieces


def sentence_offsets(runs: Sequence[Run]) -> list[int]:
    """For a paragraph that FLEx has not yet divided."""
    text = "".join(normalize("NFD", run.text) for run in runs)
    ends = (found.end() for found in _END.finditer(text) if has_letter(text[found.end() :]))
    return [0, *(len(text[:end].encode("utf-16-le")) // 2 for end in ends)]


def language_of(runs: Sequence[Run], vernacular: Sequence[str]) -> str:
    lengths = Counter[str]()
    for run in runs:
        lengths[run.lang] += len(run.text)
    found = max(lengths, key=lambda lang: (lang in vernacular, lengths[lang]), default="")
    return found or vernacular[0]


class Baseline:
    """Goes through a sentence word by word. A word may have capitals that its wordform lacks."""

    def __init__(self, runs: Sequence[Run]) -> None:
        self._text = normalize("NFD", shown("".join(run.text for run in runs)))
        self._folded, self._at = _folded(self._text), 0

    def take(self, form: str) -> tuple[str, str] | None:
        """What stands before the next such word, and the word as it is written here."""
        wanted = _folded(normalize("NFD", form))
        if (start := next(self._places(wanted), None)) is None:
            return None
        before, self._at = self._text[self._at : start], start + len(wanted)
        return shown(before), shown(self._text[start : self._at])

    def _places(self, wanted: str) -> Iterator[int]:
        start = self._at - 1
        while (start := self._folded.find(wanted, start + 1)) >= 0:
            if start == self._at or not (wanted[0].isalpha() and self._text[start - 1].isalpha()):
                yield start

    def rest(self) -> str:
        return shown(self._text[self._at :])


def _folded(decomposed: str) -> str:
    """Of the same length, since no decomposed letter has a longer small one."""
    return decomposed.lower().translate(_CASELESS)
