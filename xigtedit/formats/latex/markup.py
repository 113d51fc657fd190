"""Turn marked-up LaTeX into plain text, or into the cells of an aligned line."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from xigtedit.formats.latex import characters as known
from xigtedit.formats.latex.tokens import HINT, Stream, Token, source
from xigtedit.model.abbreviations import meaning

_PERSONS = {"F": "1", "S": "2", "T": "3", "First": "1", "Second": "2", "Third": "3"}
_DEEPEST_ASIDE = 8


class _Group(NamedTuple):
    """`accent` and `closer` are added, when it closes, to the text written since `start`."""

    style: str = "plain"
    start: int = 0
    accent: str = ""
    closer: str = ""


def _leipzig_label(name: str) -> str | None:
    """The macros of the package leipzig, such as \\Erg, \\Tsg and \\Aarg."""
    if match := re.fullmatch(r"([FST])(sg|du|pl)([A-Z]?)", name):
        return _PERSONS[match[1]] + match[2].upper() + (match[3] and f".{match[3]}")
    if name in ("Aarg", "Parg", "Sarg"):
        return name[0]
    if name.istitle() and meaning(name.upper()):
        return name.upper()
    return _PERSONS.get(name)


def words(tokens: list[Token], is_gloss: bool = False) -> list[list[Token]]:
    """A line cut at the spaces outside braces, as the glossing packages cut it."""
    found, depth = list[list[Token]]([[]]), 0
    for token in tokens:
        depth = max(0, depth + (token.text == "{") - (token.text == "}"))
        if token.text in (" ", "\\par") and not depth:
            found.append([])
        elif not token.text.startswith(HINT):
            found[-1].append(token)
            # A private macro in a gloss is a label, which restores the space that TeX swallows.
            if is_gloss and token.spaced and not depth and token.text not in known.COMMANDS:
                found.append([])
    return [word for word in found if word]


class Markup:
    """Footnotes and citations met on the way gather in `asides`."""

    def __init__(self, warn: Callable[[str, str], None]) -> None:
        self.warn, self.asides = warn, list[str]()
        self._reported, self._depth = set[str](), 0

    def text(self, tokens: list[Token], is_gloss: bool = False) -> str:
        stream, out, groups, in_math = Stream(tokens), list[str](), [_Group()], False
        while stream:
            token = stream.pop()
            name, style = token.text, groups[-1].style
            if name == "{":
                groups.append(_Group(style))
            elif name == "}":
                if len(groups) > 1:
                    _close(groups.pop(), out)
            elif name == "$":
                in_math = not in_math
            elif name in known.SWITCHES:
                groups[-1] = groups[-1]._replace(style=known.SWITCHES[name])
            elif group := _opened(name, style, len(out), in_math):
                stream.skip_spaces()
                if stream.take("{") or _enclose(stream):
                    groups.append(group)
                    out += ["‘"] * bool(group.closer)
            elif style == "tipa" and name + stream.peek() in known.TIPA_PAIRS:
                out.append(known.TIPA_PAIRS[name + stream.pop().text])
            elif name in known.SPACES:
                out.append(" ")
            elif name in known.LETTERS:
                out.append(_styled(known.LETTERS[name], style.replace("tipa", "plain")))
            elif name[0] == "\\":
                out.append(self._command(token, stream, is_gloss))
            elif not name.startswith(HINT):
                out.append(_styled(_ligature(name, stream), style))
        return " ".join("".join(out).split())

    def _inner(self, tokens: list[Token]) -> str:
        if self._depth > _DEEPEST_ASIDE:
            return source(tokens)
        self._depth += 1
        text = self.text(tokens)
        self._depth -= 1
        return text

    def _command(self, token: Token, stream: Stream, is_gloss: bool) -> str:
        name = token.text
        if name in known.DROPPED:
            stream.take("*"), stream.option()
            if name == "\\cmidrule":
                stream.option("(", ")")
            for _ in range(known.DROPPED[name]):
                stream.argument()
            if name == "\\fontspec" and re.match(r"\[\w+=", "".join(map(stream.peek, range(30)))):
                stream.option()
        elif name in known.ASIDES:
            stream.option()
            self.asides.append(self._inner(stream.argument()))
        elif name in known.REFERENCES:
            return source(stream.argument())
        elif re.fullmatch(r"\\(text|paren|auto|foot)?cite[a-z]*", name):
            stream.take("*")
            pages = [self._inner(stream.option() or []) for _ in range(2)]
            cited = ": ".join(filter(None, [source(stream.argument()), *pages]))
            return f"({cited})" if name in ("\\citep", "\\parencite", "\\autocite") else cited
        elif name not in known.SILENT and not re.fullmatch(r"\\font[A-Z]\w+", name):
            return self._unknown(token, stream, is_gloss)
        return ""

    def _unknown(self, token: Token, stream: Stream, is_gloss: bool) -> str:
        name = token.text[1:]
        if is_gloss and (label := _leipzig_label(name)):
            return label
        has_text = stream.peek() == "{" and stream.peek(1) != "}"
        text = "" if has_text else name.upper() if is_gloss else token.text
        if name not in self._reported:
            self._reported.add(name)
            done = "The text of its argument is kept" if has_text else f"It is read as “{text}”"
            self.warn(
                f"line {token.line}",
                f"The macro {token.text} is not defined in this file. {done}. To have it"
                " expanded, put its \\newcommand at the top of the file.",
            )
        return text + " " * (token.spaced and not has_text)


def _opened(name: str, style: str, start: int, in_math: bool) -> _Group | None:
    if in_math and name in ("^", "_"):
        return _Group("raised" if name == "^" else "lowered")
    if name in known.STYLES:
        return _Group(known.STYLES[name])
    if name in known.ACCENTS:
        return _Group(style, start, known.ACCENTS[name])
    return _Group(style, closer="’") if name == "\\enquote" else None


def _enclose(stream: Stream) -> bool:
    """End a group after an argument that was written without braces, as in \\'a or \\'\\=a."""
    taken = []
    while stream.peek() in known.ACCENTS:
        taken.append(stream.pop())
    braced = [Token("{"), *stream.argument(), Token("}")]
    if len(taken) > _DEEPEST_ASIDE:
        taken = taken[-_DEEPEST_ASIDE:]
    stream.push([*taken, *braced, Token("}")])
    return True


def _close(group: _Group, out: list[str]) -> None:
    if group.accent:
        text = "".join(out[group.start :])
        if text:
            rest = text[1:]
            marks = next((n for n, c in enumerate(rest) if not unicodedata.combining(c)), len(rest))
            letter = {"ı": "i", "ȷ": "j"}.get(text[0], text[0]) + rest[:marks] + group.accent
            text = unicodedata.normalize("NFC", letter) + rest[marks:]
        out[group.start :] = [text or {"\u0303": "~", "\u0302": "^"}.get(group.accent, "")]
    out.append(group.closer)


def _ligature(char: str, stream: Stream) -> str:
    if char in "-`'!?":
        ahead = char + stream.peek() + stream.peek(1)
        for typed, meant in known.LIGATURES.items():
            if ahead.startswith(typed):
                for _ in typed[1:]:
                    stream.pop()
                return meant
    return char


def _styled(char: str, style: str) -> str:
    if style == "capitals":
        return char.upper()
    table = {"tipa": known.TIPA, "raised": known.RAISED, "lowered": known.LOWERED}.get(style)
    return table.get(char, char) if table else char
