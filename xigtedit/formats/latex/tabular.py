"""Rewrite a table as the glosses that it holds, or else as lines of text."""

import re
from collections.abc import Iterator

from xigtedit.formats.latex.escaping import escaped
from xigtedit.formats.latex.markup import Markup
from xigtedit.formats.latex.tokens import PARAGRAPH, Stream, Token, source, tokenize
from xigtedit.formats.office.content import FROM_LEFT, Cell, Paragraph, Table
from xigtedit.formats.office.finding import examples_in
from xigtedit.formats.office.layouts import rows_of
from xigtedit.formats.text.evidence import BLANK
from xigtedit.formats.text.passages import Passage

# How many arguments of each describe its columns.
TABLES = {
    **dict.fromkeys(("tabular", "longtable", "supertabular", "tblr", "array"), 1),
    **dict.fromkeys(("tabular*", "tabularx", "tabulary"), 2),
}
_ROW_ENDS = ("\\\\", "\\tabularnewline")
_MOST_COLUMNS = 64

Rows = list[list[list[Token]]]


def rewritten(stream: Stream, name: str, line: int, is_in_example: bool) -> list[Token]:
    """The stream is taken from behind the name of the environment to behind its end."""
    for _ in range(TABLES[name]):
        stream.skip_spaces()
        stream.option(), stream.argument()
    rows = _rows(stream)
    cells = [[*cell, Token(" ", line)] for row in rows for cell in (*row, [Token("\\\\", line)])]
    plain = [token for cell in cells[:-1] for token in cell]
    if any(re.fullmatch(r"\\(gl+|begingl|ex|ea|begin)", token.text) for token in plain):
        return plain
    markup = Markup(lambda *_: None)
    table = Table([[c for cell in row for c in _cells(cell, markup)] for row in rows])
    own = rows_of([table])
    if own and is_in_example and not own[0].label:
        own[0].label = "(1)"
    found = examples_in(own)
    covered = sum(example.end - example.start for example in found)
    if not any(example.aligned for example in found) or (is_in_example and covered < len(own)):
        return plain
    text = "\\\\".join("".join(_glosses(example.passage())) for example in found)
    text += "".join(f"\\footnote{{{escaped(aside)}}}" for aside in markup.asides)
    tokens = [token._replace(line=line) for token in tokenize(text)]
    return tokens + [Token(PARAGRAPH, line)] * (not is_in_example)


def _rows(stream: Stream) -> Rows:
    rows: Rows = [[[]]]
    depth = 0
    while stream:
        token = stream.pop()
        depth += (token.text in ("{", "\\begin")) - (token.text in ("}", "\\end"))
        if depth < 0:
            stream.argument() if token.text == "\\end" else stream.push([token])
            break
        if not depth and token.text == "&":
            rows[-1].append([])
        elif not depth and token.text in _ROW_ENDS:
            if stream.peek(1) in set("0123456789-."):
                stream.option()
            rows.append([[]])
        else:
            rows[-1][-1].append(token)
    return rows


def _cells(tokens: list[Token], markup: Markup) -> list[Cell]:
    span = re.search(r"\\multicolumn\{(\d{1,3})\}", source(tokens))
    covered = min(int(span[1]), _MOST_COLUMNS) - 1 if span else 0
    text = re.sub(r"^(‘.*)'(?!\w)", r"\1’", markup.text(tokens, is_gloss=True))
    return [Cell([Paragraph(text)]), *[FROM_LEFT] * covered]


def _glosses(passage: Passage) -> Iterator[str]:
    remarks = [line.text for line in passage.remarks]
    sentences = [text for text in remarks if text.startswith("Text: ")]
    above = [line.text for line in passage.heading] + [text[6:] for text in sentences]
    yield from (f"{escaped(text)}\\\\" for text in above)
    for group in passage.groups:
        yield f"\\g{'l' * len(group)} " * (len(group) > 1)
        for line in group:
            cells = line.text.split("\t" if "\t" in line.text else None)
            yield " ".join(f"{{{escaped(cell) * (cell != BLANK)}}}" for cell in cells) + "\\\\"
    for pieces in passage.translations:
        yield f"\\glt {escaped(' '.join(line.text for line in pieces))}"
    yield from (f"\\\\{escaped(text)}" for text in remarks if text not in sentences)
