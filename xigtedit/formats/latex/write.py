"""Write examples for gb4e, expex or linguex, alone or as a whole document."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from xigtedit.formats.documents.example import Example, Line, examples
from xigtedit.formats.documents.sections import Section, abbreviations, sections
from xigtedit.formats.latex import macros
from xigtedit.formats.latex.escaping import RIGHT_TO_LEFT, escaped, font_setup, with_fonts
from xigtedit.formats.latex.macros import MOST_LINES, PACKAGE_LINES, command
from xigtedit.formats.latex.tokens import GENERATED, HINT, NO_TEXT, TITLE
from xigtedit.formats.writing import Writing
from xigtedit.model.tokens import is_right_to_left

_PREAMBLE = r"""% Compile with XeLaTeX or LuaLaTeX.
\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{fontspec}
\IfFontExistsTF{Charis SIL}{\setmainfont{Charis SIL}}{%
  \IfFontExistsTF{Charis}{\setmainfont{Charis}}{}}
\linespread{1.1}\emergencystretch=3em
"""


def _cell(text: str, has_labels: bool) -> str:
    written = escaped(text, has_labels)
    if text in ("@", "+", "[", "]"):  # expex would obey these, even in braces
        return f"{{{{}}{written}}}"
    if text in ('"', "`") or (text.startswith(("{", "}")) and " " not in text):
        return "{}" + written  # expex expands the command that begins a word, and fails at these
    is_plain = written and " " not in written and text[0] not in "[(*?#%"
    return written if is_plain else f"{{{written}}}"


def _rows(example: Example) -> list[str]:
    return [" ".join(_cell(cell, row.has_labels) for cell in row.cells) for row in example.rows]


def _hint(example: Example) -> list[str]:
    names = [" ".join(f"{row.role} {row.type}".replace(",", " ").split()) for row in example.rows]
    return [f"{HINT}lines {', '.join(names)}"] if names != ["morphemes", "glosses"] else []


def _free(line: Line) -> str:
    text = escaped(line.text + ":" * (line.role == "speaker"), line.role == "glosses")
    cited = "~".join(escaped(line.source).rsplit(" ", 1))
    source = f" \\hfill({cited})" * bool(line.source)
    if line.role == "translation":
        return "`" + "{}" * (text[0] == "‘") + text + "{}" * (text[-1] in "'’") + "'" + source
    if line.role == "speaker":
        text = f"\\textbf{{{text}}}"
    return f"{HINT}{line.role}\n{{}}{text}{source}"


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
        lines.append(_above(example) + "\\\\*" * (len(rows) > PACKAGE_LINES))
    if rows:
        lines += [*_hint(example), f"\\{command(len(rows))} " + "\\\\\n".join(rows) + "\\\\"]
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


class _Package(NamedTuple):
    """`around` are the lines before and after an example. `restart` numbers anew from 1."""

    write: Callable[[Example], list[str]]
    around: tuple[str, str]
    restart: str
    has_few_lines: bool = True


_PACKAGES = {
    "gb4e": _Package(_gb4e, ("\\begin{exe}\n\\ex ", "\n\\end{exe}"), r"\setcounter{exx}{0}"),
    "expex": _Package(_expex, ("\\ex ", "\n\\xe"), r"\excnt=1", has_few_lines=False),
    "linguex": _Package(_linguex, ("\\ex. ", ""), r"\setcounter{ExNo}{0}"),
}


def _judged(example: Example) -> Example:
    """With the judgment as a part of the text, where a package would set it in a wrong place."""
    above = [
        n._replace(text=example.printed(n)) if n.role == "sentence" else n for n in example.above
    ]
    columns = example.columns()
    rows = [row._replace(cells=[c[at] for c in columns]) for at, row in enumerate(example.rows)]
    return replace(example, above=above, rows=rows, judgment="")


def _from_right(example: Example) -> str:
    """No package can do this, so all have the commands of gb4e, which \\igtfromright redefines."""
    above = (
        _free(line) if is_right_to_left(line.text) else f"\\igtLTR{{{_free(line)}}}"
        for line in example.above
    )
    lines = [f"\\igtline{{{line}}}" for line in above]
    if example.rows:
        rows = f"\\{command(len(example.rows))} " + "\\\\\n".join(_rows(example)) + "\\\\"
        lines.append("\n".join([*_hint(example), rows]))
    below = f"\n\\glt {_below(example)}" * bool(example.below)
    return "\\igtfromright\n" + "\\\\*\n".join(lines) + below


def _written(package: _Package, example: Example) -> str:
    if _is_from_right(example):
        before, after = package.around
        return before + _from_right(_judged(example)) + after + "\n\n"
    has_speaker = any(line.role == "speaker" for line in example.above)
    return "\n".join(package.write(_judged(example) if has_speaker else example)) + "\n\n"


def _is_from_right(example: Example) -> bool:
    return example.is_right_to_left and bool(example.rows or example.above)


def _is_long(package: _Package, example: Example) -> bool:
    is_too_long = package.has_few_lines and len(example.rows) > PACKAGE_LINES
    return is_too_long and not _is_from_right(example)


def _within_limit(package: _Package, example: Example, writing: Writing) -> Example:
    if len(example.rows) <= MOST_LINES or not (package.has_few_lines or _is_from_right(example)):
        return example
    writing.lose(f"aligned lines after the first {MOST_LINES}")
    return replace(example, rows=example.rows[:MOST_LINES])


def _definitions(
    body: Sequence[str], scripts: set[str], printed: Sequence[Example], long: set[int]
) -> Iterator[str]:
    yield from map(font_setup, sorted(scripts))
    if any("\\igtRTL" in text or "\\igtfromright" in text for text in body):
        yield macros.DIRECTIONS
    yield from macros.definitions(long, {len(e.rows) for e in printed if _is_from_right(e)})


def fragment(name: str, writing: Writing) -> Iterator[str]:
    """Fonts are left to the author's document, but for those that must shape their letters."""
    package, scripts, body = _PACKAGES[name], set[str](), list[str]()
    printed = [_within_limit(package, example, writing) for example in examples(writing)]
    for example in printed:
        if _is_long(package, example):
            needed = command(len(example.rows))
            body.append(f"% \\{needed} needs langsci-gb4e, or its definition from a full export.\n")
        body.append(with_fonts(_written(package, example), scripts, RIGHT_TO_LEFT))
    if needs := "".join(_definitions(body, scripts, printed, set())):
        yield "% Right-to-left text needs fontspec, and once these lines, best in the preamble.\n"
        yield f"{GENERATED}\n{needs}\n"
    yield from body


def _heading(package: _Package, section: Section) -> str:
    if not (title := section.details.title):
        return ""
    subtitle, credits = escaped(section.details.subtitle), escaped(section.credits)
    lines = "\\\\\n".join(filter(None, [subtitle and f"\\emph{{{subtitle}}}", credits]))
    hint = TITLE if section.examples[0].place else NO_TEXT
    heading = f"{hint}\n\\section*{{{escaped(title)}}}\n" + (lines and f"{lines}\n")
    return f"{heading}\n{GENERATED}\n{package.restart}\n\n"


def _abbreviations(found: list[Section]) -> str:
    lines = "\\\\\n".join(
        f"\\makebox[7em][l]{{{escaped(label, True)}}}{escaped(meaning)}"
        for label, meaning in abbreviations(found)
    )
    return lines and f"{GENERATED}\n\\section*{{Abbreviations}}\n{lines}\n\n"


def document(name: str, writing: Writing) -> Iterator[str]:
    package, found = _PACKAGES[name], sections(writing)
    scripts, body, printed = set[str](), list[str](), list[Example]()
    for section in found:
        printed += (own := [_within_limit(package, e, writing) for e in section.examples])
        body += [_heading(package, section), *(_written(package, example) for example in own)]
    body = [with_fonts(text, scripts) for text in (*body, _abbreviations(found))]
    long = {len(example.rows) for example in printed if _is_long(package, example)}
    yield _PREAMBLE
    yield f"\\usepackage{{{name}}}\n" + "\\noautomath\n" * (name == "gb4e")
    yield "\\glossglue=.4em plus .2em\n" * package.has_few_lines
    yield from _definitions(body, scripts, printed, long)
    yield "\\begin{document}\n\n"
    yield from body
    yield "\\end{document}\n"
