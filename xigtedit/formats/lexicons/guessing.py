"""Settle the role of each marker or column: by the user's choice, its name, or its content."""

import re
from collections.abc import Callable, Mapping

from xigtedit.errors import Refusal
from xigtedit.formats.evidence.line import Line as Sample
from xigtedit.formats.evidence.line import is_class, is_running_text, share, spread
from xigtedit.formats.lexicons.lines import RELATIONS, ROLES, VERNACULAR, Line
from xigtedit.formats.lexicons.names import language_tag
from xigtedit.formats.reading import Guess, Reading
from xigtedit.lexicon.entry import UNKNOWN_LANGUAGE, bare
from xigtedit.model.wording import quote

Values = Mapping[str, Mapping[int, str]]
"""For each marker or column, its first text in each record that has one."""

_SYNONYMS = {"glosses": "gloss", "class": "pos", "variant": "allomorph", "metadata": "field"}
_SPOKEN = (*VERNACULAR, "gloss", "definition", "translation", "note", "field")
_NUMBER = re.compile(r"\d+(\.\d+)*[a-z]?[.)]?")


def settled(reading: Reading, named: Mapping[str, Line], values: Values) -> dict[str, Line]:
    """`named` is what the names say. The roles are also noted in `reading`."""
    chosen = {name: _choice(role, name) for name in named if (role := reading.chosen(name))}
    lines = dict(named)
    for name, (role, language) in chosen.items():
        if role != lines[name].role:
            own = RELATIONS["cf"] if role == "relation" else name.lstrip("\\")
            is_alike = (role in VERNACULAR) == (lines[name].role in VERNACULAR)
            lines[name] = Line(role, "", lines[name].language * is_alike, own)
        lines[name] = lines[name]._replace(language=language or lines[name].language)
    _Guesser(lines, values, set(chosen)).guess()
    heads = [line.language for line in lines.values() if line.role == "headword"]
    if not heads:
        listed = ", ".join(map(quote, list(lines)[:12]))
        raise Refusal(f"nothing seems to hold the headwords; give that role to one of {listed}")
    for name, line in lines.items():
        if not line.role:
            line = line._replace(role="field", name=name.lstrip("\\"))
        if line.role in _SPOKEN and not line.language:
            is_own = line.role in VERNACULAR
            line = line._replace(language=(heads[0] or UNKNOWN_LANGUAGE) if is_own else "en")
        lines[name] = line
        reading.guesses[name] = Guess(name, line.role, next(iter(values[name].values()), "")[:80])
    return lines


def _choice(written: str, name: str) -> tuple[str, str]:
    """A role may be followed by a language, as in `gloss:es`."""
    role, _, language = written.partition(":")
    if (role := _SYNONYMS.get(role, role)) not in ROLES:
        raise Refusal(f"“{role}” is no role for {name}; the roles are {', '.join(ROLES)}")
    return role, language


class _Guesser:
    """Only what a dictionary needs and no name gives is looked for in the content."""

    def __init__(self, lines: dict[str, Line], values: Values, fixed: set[str]) -> None:
        self._lines, self._values, self._fixed = lines, values, fixed
        self._samples = {name: spread(list(own.values()), 200) for name, own in values.items()}
        self._most = max(map(len, values.values()), default=0)

    def guess(self) -> None:
        for name in self._having("sense", "homograph"):
            if name not in self._fixed and self._share(name, _NUMBER.fullmatch) < 0.5:
                self._lines[name] = Line("" if self._samples[name] else self._lines[name].role)
        self._guess_headword()
        if not self._having("pos"):
            self._give("pos", self._is_class)
        if not self._having("example"):
            self._give("example", self._has_headwords)
        names = list(self._lines)
        for example in self._having("example")[:1] if not self._having("translation") else ():
            for name in names[names.index(example) + 1 :][:1]:
                if self._is_translation(name, example):
                    self._lines[name] = self._lines[name]._replace(role="translation")
        if not self._having("gloss", "definition"):
            self._give("gloss", lambda name: self._is_usual(name) and not self._is_long(name))
            self._give("definition", lambda name: self._is_usual(name) and self._is_long(name))

    def _having(self, *roles: str) -> list[str]:
        return [name for name, line in self._lines.items() if line.role in roles]

    def _share(self, name: str, test: Callable[[str], object]) -> float:
        return share(self._samples[name], test)

    def _give(self, role: str, test: Callable[[str], bool]) -> None:
        if name := next((n for n in self._having("") if self._samples[n] and test(n)), None):
            self._lines[name] = Line(role, name=name)

    def _guess_headword(self) -> None:
        """A second `Form` beside `Lemma` is an allomorph, unless it is in another script."""
        heads = self._having("headword")
        if self._fixed.intersection(heads):
            for name in set(heads) - self._fixed:
                self._lines[name] = Line("")
        for name in () if heads else self._having("", "gloss", "citation"):
            line = self._lines[name]
            is_language = line.role == "gloss" and language_tag(name.lstrip("\\"))
            if name not in self._fixed and (line.role != "gloss" or is_language):
                if self._is_usual(name) and not self._is_class(name) and line.language != "en":
                    self._lines[name] = Line(
                        "headword", language=line.language or language_tag(name)
                    )
                    return

    def _is_usual(self, name: str) -> bool:
        """Whether most records have it, and it is words that differ from one to the next."""
        sample = self._samples[name]
        is_varied = len(set(sample)) * 3 > len(sample) and not Sample.of(sample).is_numbering
        is_verbal = self._share(name, lambda v: sum(map(str.isalpha, v)) > sum(map(str.isdigit, v)))
        return len(self._values[name]) * 2 >= self._most and is_varied and is_verbal > 0.6

    def _is_long(self, name: str) -> bool:
        return self._share(name, lambda value: len(value.split()) > 3) > 0.4

    def _is_class(self, name: str) -> bool:
        return self._share(name, lambda value: is_class(re.split(r"[\W_]", value)[0])) > 0.5

    def _has_headwords(self, name: str) -> bool:
        heads = next((self._values[head] for head in self._having("headword")), {})
        pairs = [(bare(heads.get(at, "")), text) for at, text in self._values[name].items()]
        has_stem = share(spread(pairs), lambda p: p[0] and p[0][:4].lower() in p[1].lower()) > 0.5
        return has_stem and is_running_text(self._samples[name])

    def _is_translation(self, name: str, example: str) -> bool:
        own, examples = self._values[name].keys(), self._values[example].keys()
        role = self._lines[name].role
        is_free = not role or (role == "gloss" and self._having("gloss", "definition")[0] != name)
        goes_along = len(own & examples) * 1.5 > len(own | examples)
        return (
            is_free
            and name not in self._fixed
            and goes_along
            and is_running_text(self._samples[name])
        )
