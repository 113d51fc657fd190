"""Find the numbered examples of a document, in whichever package they are written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from xigtedit.formats.latex.tabular import TABLES, rewritten
from xigtedit.formats.latex.tokens import (
    GENERATED,
    NO_TEXT,
    PARAGRAPH,
    TITLE,
    Stream,
    Token,
    source,
)

GLOSSES = re.compile(r"\\gl{2,8}|\\begingl")

_LISTS = re.compile(r"exe|xlist\w*|examples?|subexamples")
_LINGUEX = re.compile(r"\\(ex|[a-f])(i?g|gi|i)?")
_NEXT = {"\\ex", "\\sn", "\\exi", "\\exr", "\\exp"}
_COVINGTON = {"\\digloss": 2, "\\trigloss": 3}
# How many arguments of each environment are no part of its text.
_SETTINGS = {
    **dict.fromkeys(("otherlanguage", "otherlanguage*", "lang", "hyphenrules", "minipage"), 1),
    **dict.fromkeys(
        ("multicols", "multicols*", "varwidth", "adjustbox", "spacing", "addmargin"), 1
    ),
    **dict.fromkeys(("CJK", "CJK*", "adjustwidth"), 2),
}
_DIVISIONS = re.compile(r"\\(chapter|(sub)*section)")


@dataclass
class Item:
    """One example or lettered part. `parent` is the item that it is a part of.

    `title` is that of its text.
    """

    line: int
    package: str
    parent: "Item | None" = None
    tokens: list[Token] = field(default_factory=list)
    judgment: list[Token] = field(default_factory=list)
    label: str = ""
    has_parts: bool = False
    title: list[Token] = field(default_factory=list)


class Finder:
    """`prose` is the line of the first text outside any example."""

    def __init__(self, stream: Stream, has_preamble: bool) -> None:
        self.stream, self.prose, self._is_preamble = stream, 0, has_preamble
        self._open, self._found = list[Item](), list[Item]()
        self._braces, self._title = 0, list[Token]()

    def examples(self) -> Iterator[list[Item]]:
        """Some whole examples at a time, each followed by its parts."""
        stream = self.stream
        while stream:
            if len(self._found) > 1 and not self._found[-1].parent and not self._is_preamble:
                yield self._found[:-1]
                del self._found[:-1]
            token = stream.pop()
            if token.text[0] == "\\" and self._is_structure(token):
                continue
            if token.text in (TITLE, NO_TEXT, GENERATED):
                self._follow(token.text)
                continue
            if not self._open and GLOSSES.fullmatch(token.text):
                self._begin(token, "loose")
            if self._open:
                self._add(token)
            elif token.text.isalpha():
                self.prose = self.prose or token.line
        yield self._found

    def _follow(self, hint: str) -> None:
        stream = self.stream
        if hint == GENERATED:
            while stream.peek() not in ("", PARAGRAPH):
                stream.pop()
        elif stream.take("\\section"):
            self._open.clear()
            stream.take("*")
            title = stream.argument()
            self._title = title if hint == TITLE else []

    def _add(self, token: Token) -> None:
        item = self._open[-1]
        self._braces += (token.text == "{") - (token.text == "}")
        if item.package in ("linguex", "loose") and (token.text == PARAGRAPH or self._braces < 0):
            self._open.clear()
        elif token.text == "\\label":
            item.label = source(self.stream.argument())
        elif token.text == "\\footnote" and self.stream.peek() == "{":
            # An example inside the footnote must not end the one that the footnote is on.
            item.tokens += [token, Token("{"), *self.stream.argument(), Token("}")]
        else:
            item.tokens.append(token)

    def _begin(self, token: Token, package: str, is_sibling: bool = False) -> Item:
        if self._open and (is_sibling or self._open[-1].package == "loose"):
            self._open.pop()
        item = Item(token.line, package, self._open[-1] if self._open else None, title=self._title)
        if item.parent:
            item.parent.has_parts = True
        self._open.append(item)
        self._found.append(item)
        self._braces = 0
        return item

    def _is_structure(self, token: Token) -> bool:
        name, stream = token.text, self.stream
        package = self._open[-1].package if self._open else ""
        if name in ("\\begin", "\\end"):
            return self._environment(token)
        if (match := _LINGUEX.fullmatch(name)) and stream.peek() == "." and not token.spaced:
            if match[1] != "ex" and package != "linguex":
                return False
            stream.pop()
            if match[1] == "ex":
                self._open.clear()
            item = self._begin(token, "linguex", match[1] != "a" and len(self._open) > 1)
            stream.option()
            item.tokens += [Token("\\gll", token.line)] * ("g" in (match[2] or ""))
        elif name in ("\\ea", "\\eal", "\\eas") or (name in _NEXT and package == "gb4e"):
            if name in ("\\exi", "\\exr", "\\exp"):
                stream.argument()
            item = self._begin(token, "gb4e", name in _NEXT)
            stream.skip_spaces()
            item.judgment = self._judgment()
            if name == "\\eal":
                self._begin(token, "gb4e")
        elif name in ("\\ex", "\\pex") or (name == "\\a" and package == "expex"):
            del self._open[name == "\\a" :]
            item = self._begin(token, "expex")
            stream.take("~"), stream.option()
            item.label = source(stream.option("<", ">") or [])
        elif name in ("\\z", "\\zl", "\\zs", "\\zlast"):
            stream.take(".")
            self._end(token, 2 if name == "\\zl" else 1)
        elif name in _COVINGTON:
            self._rewrite(token, _COVINGTON[name])
        elif name == "\\xe" or _DIVISIONS.fullmatch(name):
            self._open.clear()
        else:
            return False
        return True

    def _rewrite(self, token: Token, count: int) -> None:
        """covington's arguments become the lines of gb4e."""
        self.stream.option()
        tokens = [Token("\\g" + "l" * count, token.line)]
        for _ in range(count):
            self.stream.option()
            tokens += [*self.stream.argument(), Token("\\\\", token.line)]
        self.stream.option()
        tokens += [Token("\\glt", token.line), *self.stream.argument()]
        self.stream.push([*tokens, Token(PARAGRAPH, token.line)])

    def _judgment(self) -> list[Token]:
        """A bracket after \\ex may also begin a bracketed sentence."""
        option = self.stream.option()
        if option and any(token.text.isalpha() for token in option) and self.stream.peek() != "{":
            self.stream.push([Token("["), *option, Token("]")])
            return []
        return option or []

    def _end(self, token: Token, levels: int) -> None:
        del self._open[-levels:]
        if self._open:  # what follows the parts is no heading of theirs
            self._begin(token, self._open[-1].package, is_sibling=True)

    def _environment(self, token: Token) -> bool:
        name = self.stream.argument()
        if source(name) == "document":
            self._open.clear()
            if token.text == "\\begin" and self._is_preamble:
                self._found.clear()
                self.prose, self._is_preamble = 0, False
        elif source(name) in TABLES and token.text == "\\begin":
            self.stream.push(rewritten(self.stream, source(name), token.line, bool(self._open)))
        elif not _LISTS.fullmatch(source(name)):
            for _ in range(_SETTINGS.get(source(name), 0) * (token.text == "\\begin")):
                while self.stream.option() is not None:
                    pass
                self.stream.argument()
            self.stream.push([Token("{"), *name, Token("}")] if self._open else [])
            return False
        elif token.text == "\\begin":
            self.stream.option()
            self._begin(token, "gb4e")
        else:
            self._end(token, 1)
        return True
