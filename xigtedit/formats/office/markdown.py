"""The lines and tables of a Markdown text, without its markup."""

import html
import re
from collections import Counter
from collections.abc import Iterator

from xigtedit.formats.office.content import Block, Cell, Looks, Paragraph, Table
from xigtedit.formats.office.markdown_tables import table_at

_FENCE = re.compile(r"\s*(```+|~~~+)[^`]*$")
_RULE = re.compile(r"\s*([-=*_] *){3,}$")
_QUOTE = re.compile(r"^( {0,3}> ?)+")
_BULLET = re.compile(r"^\s*[-+•] +|^\s*\* (?= *\S)")
_FOOTNOTE = re.compile(r"\[\^([^\]\s]{1,40})\]")
# The commands of expex, which Obsidian's glosses have borrowed.
_GLOSS_COMMAND = re.compile(r"^\s*\\(gl[abc]|ft|ex) +")

_TAGS = "a|b|i|u|s|em|strong|code|span|p|div|li|ol|ul|pre|blockquote|mark|small"
_CAPITALS = re.compile(
    r"\[([^][]*)\]\{[^{}]*(?:\.sc\b|small-?caps)[^{}]*\}|\\textsc\{([^{}]*)\}"
    r"|<(?:sc|abbr[^<>]*|span[^<>]*(?:small-?caps|\"sc\")[^<>]*)>([^<>]*)</(?:sc|abbr|span)>"
)
_STRUCK = re.compile(r"~~([^~]{1,200})~~|<(?:s|del)>([^<>]*)</(?:s|del)>")
_MOVED = {
    "raised": re.compile(r"<sup>([^<>]*)</sup>|(?<=\S)\^([^\s^]{1,8})\^"),
    # Between letters, tildes mark reduplication.
    "lowered": re.compile(r"<sub>([^<>]*)</sub>|(?<=[^\s~])~([^\s~]{1,3})~(?!\w)"),
}
# Each leaves what its last group holds. Without its closing tag, <i> is an infix.
_MARKUP = [
    re.compile(pattern)
    for pattern in (
        r"(?<![`\w])(`+)([^`']{1,500})\1(?!\w)",
        r"!?(?<!\w)\[([^][]*)\]\((?:[^()\s]*[/#.][^()]*)\)",
        r"\[([^][]*)\]\{[.#][^{}]*\}",
        rf"<({_TAGS})(?: [^<>]*)?>(.{{0,500}}?)</\1>",
        r"</?(?:div|p|ol|ul|li|pre|blockquote)(?: [^<>]*)?>()",
        r"\*\*(?=[^\s*])(.{1,500}?)(?<=\S)\*\*",
        r"\*(?=[^\s*])([^*]{1,500})(?<=\S)\*",
        r"(?<![^\W_])(__?)(?=[^\s_])(.{1,500}?)(?<=[^\s_])\1(?![^\W_])",
    )
]
_ESCAPED = re.compile(r"\\([!-/:-@\[-`{-~ ])")
# While markup is taken off, escaped characters stand among these, which no text has.
_HIDDEN = 0x10FF00
_SHOWN = {_HIDDEN + code: code for code in range(128)}


def unmarked(text: str) -> str:
    text = _ESCAPED.sub(lambda found: chr(_HIDDEN + ord(found[1])), text.removesuffix("\\"))
    text = _CAPITALS.sub(lambda found: _last(found).upper(), text)
    text = _STRUCK.sub(lambda found: Looks(is_struck=True).shown(_last(found)), text)
    for place, pattern in _MOVED.items():
        for found in reversed([*pattern.finditer(text)]):
            moved = Looks(place=place).shown(_last(found))
            text = text[: found.start()] + moved + text[found.end() :]
    for pattern in _MARKUP * 2:
        text = pattern.sub(_last, text)
    text = re.sub(r"<br ?/?>\s*$", "", text)
    text = re.sub(r"<br ?/?>", "\n", text).replace("&emsp;", "\t")
    return re.sub(r"&#?\w{1,10};", lambda found: html.unescape(found[0]), text).translate(_SHOWN)


def _last(found: re.Match[str]) -> str:
    return found[found.lastindex or 0]


def blocks(text: str) -> Iterator[Block]:
    """Each line is a paragraph, since the lines of an example are seldom marked as such."""
    lines = [_QUOTE.sub("", line) for line in _without_comments(text).split("\n")]
    notes = _take_footnotes(lines)
    counts, at, label, fence, in_example = Counter[str](), 0, "", "", False

    def paragraph(line: str, is_heading: bool = False) -> Paragraph:
        own = [notes.pop(name) for name in _FOOTNOTE.findall(line) if name in notes]
        line = _GLOSS_COMMAND.sub("", line) if fence else unmarked(_FOOTNOTE.sub("", line))
        asides = tuple(list[Block](map(Paragraph, note)) for note in own)
        return Paragraph(line, is_heading, bool(fence) or in_example, asides, line=at)

    while at < len(lines):
        line, below, at = lines[at], "".join(lines[at + 1 : at + 2]), at + 1
        if (found := _FENCE.match(line)) and found[1].startswith(fence):
            fence = "" if fence else found[1]
            yield Paragraph("")
        elif fence:
            yield paragraph(line)
        elif line.lstrip().startswith(":::"):  # pandoc-ling numbers its examples itself
            in_example = re.search(r"[:\s.]ex\b", line) is not None
            counts["div"] += in_example
            label = f"({counts['div']}) " * in_example
            yield Paragraph("")
        elif rows := table_at(lines, at - 1):
            table = Table([])
            for at, cells in rows:  # noqa: B007 (a paragraph has the number of the current line)
                table.rows.extend([[Cell([paragraph(c)]) for c in cells]] * bool(cells))
            yield table
        elif found := re.match(r" {0,3}#{1,6} +(?!.*\t)", line):
            yield paragraph(line[found.end() :].rstrip("# "), is_heading=not in_example)
        elif _RULE.match(line):
            yield Paragraph("")
        else:
            if found := re.match(r"\s*\(@[\w-]*\)", line):
                counts["list"] += 1
                line = f"({counts['list']}){line[found.end() :]}"
            line = re.sub(r"^\s*\|( |$)", "", _BULLET.sub("    ", line))
            if in_example:  # its judgments stand behind a caret
                line = re.sub(r"^(\s*(?:[a-z]\. +)?)\^(\S+) +", _judgment, line)
            if line.strip():
                line, label = label + line, ""
            yield paragraph(line, is_heading=bool(re.fullmatch(r"={3,}|-{3,}", below.strip())))


def _take_footnotes(lines: list[str]) -> dict[str, list[str]]:
    """The lines of each by its name. They leave blank lines behind."""
    notes, note = dict[str, list[str]](), None
    for at, line in enumerate(lines):
        if (found := _FOOTNOTE.match(line)) and line[found.end() :].startswith(":"):
            note = notes[found[1]] = []
            line = line[found.end() + 1 :]
        elif line[:2].strip():
            note = None
        if note is not None:
            note.append(unmarked(line))
            lines[at] = ""
    return notes


def _judgment(found: re.Match[str]) -> str:
    return found[1] + found[2].strip("^").replace("\\", "").replace("*", "\\*")


def _without_comments(text: str) -> str:
    """Nor the settings at its top. The lines keep their numbers."""
    unseen = r"\A---\n\w[\w-]*:.*?\n(?:---|\.\.\.)$|<!--.*?(?:-->|\Z)"
    return re.sub(unseen, lambda found: "\n" * found[0].count("\n"), text, flags=re.S | re.M)
