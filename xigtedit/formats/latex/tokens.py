"""Cut LaTeX source into tokens, and expand the macros that the file itself defines."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from xigtedit.errors import Refusal

PARAGRAPH = "\\par"
# A comment that begins so names the role of lines, which no package has a way to say.
HINT = "% xigtedit: "
# These stand before the heading of a text, before that of examples outside any text, and before a
# paragraph that only follows from the examples.
TITLE, NO_TEXT, GENERATED = (HINT + name for name in ("text", "no text", "generated"))

_TOKEN = re.compile(
    r"""(?P<skip>\\begin\{(?P<env>verbatim|comment|lstlisting)\}(?s:.*?)(?:\\end\{(?P=env)\}|\Z)
        |\\verb\*?(?P<edge>[^a-zA-Z\s]).{0,200}?(?P=edge))
    |(?P<comment>%.*(?:\n[^\S\n]*)?)
    |(?P<word>\\[a-zA-Z]+)(?P<gap>[^\S\n]*(?:\n(?![^\S\n]*\n)[^\S\n]*)?)
    |(?P<space>[ \t\n\f]+)|\\[\s\S]|.""",
    re.VERBOSE,
)
_DEFINES = {"\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand"}
# Books redefine these for their looks, but they still mark the structure.
_PROTECTED = re.compile(
    r"\\(gl+|gl[abct]|glft|trans|ex|ea|z|textsc|sc|langinfo|begin|end|font\w+|igt\w+)"
)
_MAX_NESTING = 40
_LONGEST_OPTION = 300


class Token(NamedTuple):
    """`spaced`: TeX swallowed a space after this command. `nesting` counts expansions."""

    text: str
    line: int = 0
    spaced: bool = False
    nesting: int = 0


def source(tokens: Iterable[Token]) -> str:
    return "".join(token.text for token in tokens)


def tokenize(text: str) -> Iterator[Token]:
    line, after_comment = 1, False
    for match in _TOKEN.finditer(text):
        found = match[0]
        if match["word"]:
            yield Token(match["word"], line, bool(match["gap"]))
        elif match["space"]:
            yield Token(PARAGRAPH if found.count("\n") + after_comment > 1 else " ", line)
        elif found.startswith(HINT):
            yield Token(found.strip(), line)
        elif not match["skip"] and not match["comment"]:
            yield Token("\\ " if found[1:].isspace() else found, line)
        line, after_comment = line + found.count("\n"), bool(match["comment"])


class Stream:
    """Tokens to be taken one by one. Nothing here recurses, so braces may nest at any depth."""

    def __init__(self, tokens: Iterable[Token]) -> None:
        self._rest = list(tokens)[::-1]

    def __bool__(self) -> bool:
        return bool(self._rest)

    def peek(self, ahead: int = 0) -> str:
        return self._rest[-1 - ahead].text if ahead < len(self._rest) else ""

    def pop(self) -> Token:
        return self._rest.pop()

    def push(self, tokens: list[Token]) -> None:
        self._rest.extend(reversed(tokens))

    def take(self, text: str) -> bool:
        return self.peek() == text and bool(self.pop())

    def skip_spaces(self) -> None:
        while self.take(" "):
            pass

    def argument(self) -> list[Token]:
        """A group without its braces, or else one token."""
        self.skip_spaces()
        if not self.take("{"):
            return [self.pop()] if self.peek() not in ("", "}") else []
        found, depth = list[Token](), 1
        while self and (depth := depth + (self.peek() == "{") - (self.peek() == "}")):
            found.append(self.pop())
        self.take("}")
        return found

    def option(self, opener: str = "[", closer: str = "]") -> list[Token] | None:
        if self.peek() == opener:
            for length in range(_LONGEST_OPTION):
                if self.peek(length + 1) == closer:
                    return [self.pop() for _ in range(length + 2)][1:-1]
        return None


class LongStream(Stream):
    """Holds only the next few thousand tokens."""

    def __init__(self, tokens: Iterable[Token]) -> None:
        self._more = iter(tokens)
        super().__init__(islice(self._more, 10 * _LONGEST_OPTION))

    def pop(self) -> Token:
        if len(self._rest) == 2 * _LONGEST_OPTION:
            self._rest[:0] = list(islice(self._more, 10 * _LONGEST_OPTION))[::-1]
        return self._rest.pop()


class _Macro(NamedTuple):
    body: list[Token]
    arguments: int = 0
    default: list[Token] | None = None


def _definition(command: str, stream: Stream) -> tuple[str, _Macro] | None:
    if command in _DEFINES:
        stream.take("*")
        name = source(stream.argument()).strip()
        count, default = source(stream.option() or []), stream.option()
        return name, _Macro(stream.argument(), int(count[0]) if count.isdecimal() else 0, default)
    if command in ("\\def", "\\gdef"):
        name, arguments = source(stream.argument()), 0
        while stream.peek() not in ("", "{", PARAGRAPH):
            arguments += stream.pop().text == "#"
        return name, _Macro(stream.argument(), min(arguments, 9))
    if command in ("\\newleipzig", "\\renewleipzig"):
        stream.option()
        name, label, _ = source(stream.argument()), stream.argument(), stream.argument()
        body = [Token("\\textsc"), Token("{"), *label, Token("}")]
        return f"\\{name[:1].upper()}{name[1:]}", _Macro(body)
    return None


def _applied(macro: _Macro, call: Token, stream: Stream) -> list[Token]:
    values = []
    if macro.default is not None:
        values.append(macro.default if (given := stream.option()) is None else given)
    values += [stream.argument() for _ in range(macro.arguments - len(values))]
    numbered = {str(number): value for number, value in enumerate(values, 1)}
    body, result = Stream(macro.body), list[Token]()
    while body:
        token = body.pop()
        if token.text == "#" and body.peek() in numbered:
            result += numbered[body.pop().text]
        elif token.text == "\\xspace":
            result += [Token(" ", call.line)] * call.spaced
        else:
            result.append(token._replace(line=call.line, nesting=call.nesting + 1))
    return result


def expanded(text: str, warn: Callable[[str, str], None]) -> Iterator[Token]:
    stream, macros = LongStream(tokenize(text)), dict[str, _Macro]()
    allowance = 100_000 + 10 * len(text)
    while stream:
        token = stream.pop()
        if token.text[0] != "\\":
            yield token
        elif token.text == "\\iffalse":
            depth = 1
            while stream and depth and not (depth == 1 and stream.take("\\else")):
                name = stream.pop().text
                depth += name.startswith("\\if") - (name == "\\fi")
            warn(f"line {token.line}", "What \\iffalse switches off is left out.")
        elif token.text == "\\let":
            stream.argument(), stream.take("="), stream.argument()
        elif token.text in ("\\newenvironment", "\\renewenvironment"):
            stream.argument(), stream.option(), stream.option()
            stream.argument(), stream.argument()
        elif defined := _definition(token.text, stream):
            if not _PROTECTED.fullmatch(defined[0]):
                macros[defined[0]] = defined[1]
        elif token.text not in macros:
            yield token
        elif token.nesting > _MAX_NESTING:
            del macros[token.text]
            warn(f"line {token.line}", f"{token.text} is defined by itself, and is not expanded.")
        else:
            stream.push(result := _applied(macros[token.text], token, stream))
            if (allowance := allowance - len(result) - 1) < 0:
                raise Refusal(
                    f"line {token.line}: the macro {token.text} grows without end; check its"
                    " definition"
                )
