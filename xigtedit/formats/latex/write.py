"""Write examples for gb4e, expex or linguex, alone or as a whole document."""

from collections.abc import Callable, Iterator

from xigtedit.formats.documents.example import Example, Line, examples
from xigtedit.formats.latex.escaping import escaped, font_setup, with_fonts
from xigtedit.formats.latex.tokens import HINT
from xigtedit.formats.writing import Writing

_PREAMBLE = r"""% Compile with XeLaTeX or LuaLaTeX.
\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{fontspec}
\IfFontExistsTF{Charis SIL}{\setmainfont{Charis SIL}}{%
  \IfFontExistsTF{Charis}{\setmainfont{Charis}}{}}
"""


def _cell(text: str, has_labels: bool) -> str:
    written = escaped(text, has_labels)
    if text in ("@", "+", "[", "]"):  # expex would obey these, even in braces
        return f"{{{{}}{written}}}"
    is_plain = written and " " not in written and text[0] not in "[(*?#%"
    return written if is_plain else f"{{{written}}}"


def _rows(example: Example) -> list[str]:
    return [" ".join(_cell(cell, row.has_labels) for cell in row.cells) for row in example.rows]


def _hint(example: Example) -> list[str]:
    names = [" ".join(f"{row.role} {row.type}".replace(",", " ").split()) for row in example.rows]
    return [f"{HINT}lines {', '.join(names)}"] if names != ["morphemes", "glosses"] else []


def _free(line: Line) -> str:
    text = escaped(line.text, line.role == "glosses")
    if line.role == "translation":
        return "`" + "{}" * (text[0] == "‘") + text + "{}" * (text[-1] in "'’") + "'"
    return f"{HINT}{line.role}\n{{}}{text}"


def _above(example: Example) -> str:
    return "\\\\\n".join(map(_free, example.above))


def _below(example: Example) -> str:
    return "\\\\\n".join(map(_free, example.below))


def _gll(example: Example, judgment: str = "") -> list[str]:
    """gb4e and linguex share these commands, which stop at three lines."""
    rows, lines = _rows(example), []
    if rows:
        rows[0] = judgment + rows[0]
    if example.above:
        # The packages' own commands begin a new line by themselves.
        lines.append(_above(example) + "\\\\*" * (len(rows) > 3))
    if rows:
        lines += [*_hint(example), f"\\g{'l' * len(rows)} " + "\\\\\n".join(rows) + "\\\\"]
    return lines + [f"\\glt {_below(example)}"] * bool(example.below)


def _gb4e(example: Example) -> list[str]:
    body = "\n".join(_gll(example))
    if example.judgment:
        return ["\\begin{exe}", f"\\ex[{escaped(example.judgment)}]{{{body}}}", "\\end{exe}"]
    return ["\\begin{exe}", f"\\ex {body}", "\\end{exe}"]


def _linguex(example: Example) -> list[str]:
    judgment = escaped(example.judgment)
    if example.rows and not example.above:  # before \gll it would stand on a line of its own
        return ["\\ex. " + "\n".join(_gll(example, judgment))]
    return [f"\\ex. {judgment}" + ("\n".join(_gll(example)) or "{}")]


def _expex(example: Example) -> list[str]:
    judgment = f"\\ljudge{{{escaped(example.judgment)}}}" * bool(example.judgment)
    rows = _rows(example)
    if not rows:
        below = [f"\\par {HINT}{line.role}\n{_free(line)}" for line in example.below]
        return [f"\\ex {judgment}{_above(example)}", *below, "\\xe"]
    lines = ["\\ex", *_hint(example), "\\begingl"]
    lines += [f"\\glpreamble {_above(example)} //"] * bool(example.above)
    lines += [f"\\gla {judgment}{rows[0]} //", *(f"\\glb {row} //" for row in rows[1:])]
    lines += [f"\\glft {_below(example)} //"] * bool(example.below)
    return [*lines, "\\endgl", "\\xe"]


_PACKAGES: dict[str, Callable[[Example], list[str]]] = {
    "gb4e": _gb4e,
    "expex": _expex,
    "linguex": _linguex,
}


def _many_lines(count: int) -> str:
    """Define the command for so many aligned lines."""
    command = "\\g" + "l" * count
    rows = [f"\\igtrow{letter}" for letter in "abcdefgh"[:count]]
    arguments = "".join(f"#{at + 1}\\\\" for at in range(count))
    column = "".join(f"\\igtnext{row}" for row in rows)
    lines = [
        f"\\def{command} {arguments}{{%",
        *(f"  \\igtstore{row}#{at + 1} \\igtend" for at, row in enumerate(rows)),
        r"  \leavevmode\begingroup\rightskip=0pt plus 1fil\lineskip=1ex",
        f"  \\loop\\vtop{{{column}}}\\hskip.6em",
        r"  \unless\ifx\igtrowa\igtlast\repeat\par\endgroup}",
    ]
    return "\n".join(lines) + "\n"


_NEXT_WORD = r"""\def\igtlast{\igtend}
\def\igtstore#1#2\igtend{\expandafter\def\expandafter#1\expandafter{\romannumeral-`0#2\igtend}}
\def\igtnext#1{\expandafter\igtsplit\expandafter#1\expandafter\relax#1}
\def\igtsplit#1#2 #3\igtend{\hbox{\strut\smash{#2}}\gdef#1{#3\igtend}}
"""
_MOST_LINES = 8


def _written(package: str, writing: Writing) -> Iterator[tuple[int, str]]:
    for example in examples(writing, None if package == "expex" else _MOST_LINES):
        if example.is_right_to_left:
            writing.lose("the right-to-left order of the columns")
        yield len(example.rows), "\n".join(_PACKAGES[package](example)) + "\n\n"


def fragment(package: str, writing: Writing) -> Iterator[str]:
    for count, text in _written(package, writing):
        if count > 3 and package != "expex":
            yield f"% \\g{'l' * count} needs langsci-gb4e, or its definition from a full export.\n"
        yield text


def document(package: str, writing: Writing) -> Iterator[str]:
    scripts = set[str]()
    body = [(count, with_fonts(text, scripts)) for count, text in _written(package, writing)]
    yield _PREAMBLE
    yield from map(font_setup, sorted(scripts))
    yield f"\\usepackage{{{package}}}\n" + "\\noautomath\n" * (package == "gb4e")
    if package != "expex" and (counts := sorted({count for count, _ in body if count > 3})):
        yield _NEXT_WORD
        yield from map(_many_lines, counts)
    yield "\\begin{document}\n\n"
    yield from (text for _, text in body)
    yield "\\end{document}\n"
