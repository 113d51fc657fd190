"""What stands around the text of a line: example numbers, judgments, citations, language names."""

import re

from xigtedit.odin.line import Line

_NUMBER = r"\d{1,4}(?:[.:-]\d{1,3}){0,2}(?:[ .]?[a-z])?['′’]{0,3}"
_LETTER = r"(?:[a-z]|[ivx]{2,4})['′’]{0,3}"
LABEL = re.compile(
    rf"\( ?{_NUMBER} ?\)\.?|\[{_NUMBER}\]|{_NUMBER}[.)](?![\w.-])"
    rf"|(?:\({_LETTER}\)|{_LETTER}[.)]|[A-Z]\d?:|[Cc]f\.)(?![^\s*?#`‘“])|[a-h]\.(?=[A-Z][a-z])"
)
_BARE_LABEL = re.compile(rf"(?:{_NUMBER}|[a-h]['′]?)(?= )")
_JUDGMENT = re.compile(r"\([*?#%]{1,3}\)|[*∗?#%✓√]{1,4}(?:/[*?#]{1,3})?|(?:OK|ok)(?=:| +[`‘])")
_CITATION = re.compile(
    r"\b(?:1[5-9]|20)\d\d[a-z]?\b|\b(?:ibid|op\. ?cit|p\. ?c\.|pp?\. ?\d|ex\. ?\d|et al\b)"
    r"|\d: ?\d|§ ?\d"
)
_SPACE = re.compile(r"\s*")
_NAME = re.compile(r"[^\W\d_][\w'’. -]{1,40}")


def _past_space(text: str, at: int) -> int:
    found = _SPACE.match(text, at)
    return found.end() if found else at


def unlabelled(line: Line, gloss: Line | None = None) -> Line:
    """The line without its example number. What has a gloss under it is a word."""
    at, end = line.indent, 0
    for _ in range(3):
        found = LABEL.match(line.text, at)
        if not found and gloss and (bare := _BARE_LABEL.match(line.text, at)):
            spare = len(line.text[at:].split()) > len(gloss.text.split())
            found = bare if spare and bare.end() < gloss.indent else None
        if not found:
            break
        is_optional_word = found[0][0] == "(" and found[0][1].isalpha()
        if gloss and is_optional_word and gloss.text[at : at + 1] == "(":
            break
        end = found.end()
        at = _past_space(line.text, end)
    return line.blanked(end)


def judged(line: Line, gloss: Line | None = None) -> Line:
    """The line with its mark of acceptability as its judgment."""
    found = _JUDGMENT.match(line.text, line.indent)
    if not found or line.judgment or not (rest := line.text[found.end() :]).strip():
        return line
    if found[0] == "*" and rest[0] == "(" and line.kind == "L":
        return line  # *(x) says that x cannot be left out
    if found[0] == "?" and rest[0].islower():
        # Many sources write the glottal stop so, and then the gloss begins under it.
        if re.search(r"\?\w", rest) or (gloss and gloss.indent == line.indent):
            return line
    end = found.end() + rest.startswith(":")
    return line.blanked(end)._replace(judgment=found[0].replace("∗", "*"))


def final_bracket(text: str) -> int | None:
    """Where the bracketed remark that ends a text begins."""
    text = text.rstrip().removesuffix(".")
    opener = {")": "(", "]": "["}.get(text[-1:])
    depth = 0
    for at in range(len(text) - 1, 0, -1) if opener else ():
        depth += (text[at] == text[-1]) - (text[at] == opener)
        if not depth:
            return at if text[at - 1].isspace() and text[:at].strip() else None
    return None


def is_citation(text: str) -> bool:
    return _CITATION.search(text) is not None


def unbracketed(text: str) -> str:
    text = text.strip()
    inner = text[1:-1]
    is_wrapped = text[:1] + text[-1:] in ("()", "[]") and final_bracket(f"x {text}") == 2
    return inner.strip() if is_wrapped else text


def remark(line: Line, text: str, language: str) -> Line:
    """A line for a remark that stood beside the text, tagged as what it seems to be."""
    text = unbracketed(text)
    is_name = text[:1].isupper() and _NAME.fullmatch(text)
    if (language and text.casefold() == language.casefold()) or (is_name and "LN" in line.notes):
        return line.aside(text, "M+LN")
    if is_citation(text) or "AC" in line.notes:
        names_it = language and language.casefold() in text.casefold()
        return line.aside(text, "M+AC+LN" if names_it else "M+AC")
    return line.aside(text, "M+CN" if "CN" in line.notes else "M+EX")


def without_sources(line: Line, language: str) -> tuple[Line, list[Line]]:
    """The line without the bracketed citations and language names at its end, and those."""
    asides: list[Line] = []
    while len(asides) < 3 and (at := final_bracket(line.text)):
        aside = remark(line, line.text[at:], language)
        # A tag does not say which bracket it means, and the last may be an optional word.
        is_evident = is_citation(aside.text) or aside.text.casefold() == language.casefold()
        is_tagged = {"AC", "LN"} & set(aside.notes) and aside.text[:1].isupper()
        if not (is_evident or is_tagged):
            break
        line = line.with_text(line.text[:at].rstrip()).without(*aside.notes)
        asides.insert(0, aside)
    return line, asides
