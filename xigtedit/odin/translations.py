"""Normalized translations: unwrapped, unquoted, and parted from the remarks around them."""

import re
from collections.abc import Iterator, Sequence

from xigtedit.odin.line import Line, joined
from xigtedit.odin.margins import judged, remark, unbracketed, unlabelled, without_sources

_OPENER = re.compile(r"``|''|[`‘'\"“„«]")
_SINGLE = re.compile(r"(?<!\S)[`‘]|['’´](?!\w)")
_DOUBLE = re.compile(r"(?:''|[\"”“»])(?!\w)")
_LEAD = re.compile(
    r"(?:(?P<literal>lit(?:erally|eral)?)|(?P<other>or|also|i\.e)"
    r"|intended(?: meaning| reading)?|meaning|for|=)(?:[.:,]{1,2} *| +(?=[`‘'\"“]))",
    re.IGNORECASE,
)
_AFTER_QUOTE = re.compile(r"[.,;]?(?:$|\s\s|\s?[(\[`‘“/]|\sor\s)")
_STOPS = ".?!…"


def begins_anew(previous: Line, line: Line) -> bool:
    """Whether a line of translation is another one, and not the rest of the one before."""
    bare = judged(unlabelled(line))
    text = bare.text.strip()
    if _LEAD.match(text) or bare.judgment or text.startswith(("(`", "(‘")):
        return True
    has_ended = previous.text.rstrip().endswith((*_STOPS, *"'’\"”)]"))
    is_marked = bool({"AL", "LT"} & set(line.notes) - set(previous.notes))
    return has_ended and bool(_OPENER.match(text) or is_marked or bare.indent > line.indent)


def translation(pieces: Sequence[Line], language: str) -> list[Line]:
    """The lines for one translation: itself, then what stood beside it."""
    line = unlabelled(joined(pieces, " ".join(piece.text.strip() for piece in pieces)))
    return [part for part in _parts(line, language, 4) if part.text.strip()]


def _parts(line: Line, language: str, depth: int) -> Iterator[Line]:
    text = line.text.strip()
    if _is_translation(inner := unbracketed(text)):
        text = inner
    line, before = judged(line.with_text(text)), []
    text = line.text.strip()
    if lead := _LEAD.match(text):
        is_certain = lead[0].rstrip()[-1] in ".:" or _OPENER.match(text, lead.end())
        if is_certain:
            text = text[lead.end() :]
            if note := "LT" if lead["literal"] else "AL" if lead["other"] else "":
                line = line._replace(notes=(*line.without(note).notes, note))
            else:
                before = [line.aside(lead[0].strip(), "M+EX")]
    text, rest = _unquoted(text)
    after: list[Line] = []
    cited: list[Line] = []
    if rest:
        tail, cited = without_sources(line.with_text(rest), language)
        rest, cited = (tail.text, cited) if _is_translation(unbracketed(tail.text)) else (rest, [])
    if rest and depth and _is_translation(unbracketed(rest).lstrip("/,; ")):
        other = line.aside(unbracketed(rest).lstrip("/,; "), "T")
        first, *others = _parts(other, language, depth - 1)
        after = [first._replace(notes=first.notes or ("AL",)), *others, *cited]
    elif rest:
        after = [remark(line, rest, language)]
    main, sources = without_sources(line.with_text(text), language) if not rest else (line, [])
    moved = {note for part in (*sources, *after) for note in part.notes}
    gone = ("AC", "LN", "CN", "EX") if moved else ()
    yield main.with_text(text if rest else main.text).without("CR", *moved, *gone)
    yield from (*sources, *after, *before)


def _is_translation(text: str) -> bool:
    lead = _LEAD.match(text)
    return bool((lead and lead["literal"]) or _OPENER.match(text, lead.end() if lead else 0))


def _unquoted(text: str) -> tuple[str, str]:
    """What stands between the quotes, and what follows them."""
    if not (opener := _OPENER.match(text)):
        return text, ""
    is_single = opener[0] in "`‘'"
    closer, depth = None, 0
    for mark in (_SINGLE if is_single else _DOUBLE).finditer(text, opener.end()):
        if mark[0] in "`‘":
            depth += 1
        elif depth:
            depth -= 1
        else:
            # An apostrophe, as in "the girls' dog", has neither a stop before nor a remark after.
            is_certain = text[mark.start() - 1] in _STOPS or _AFTER_QUOTE.match(text, mark.end())
            if is_certain or text[mark.start() - 1] != "s":
                closer = mark
            if is_certain:
                break
    if not closer:
        return text[opener.end() :].rstrip("'\"’”"), ""
    inner, rest = text[opener.end() : closer.start()].strip(), text[closer.end() :].strip()
    if rest[:1].islower() and not _is_translation(rest) and opener[0] in '"“':
        return text, ""  # the quotes are the sentence's own: "Come," she said.
    if rest and rest[0] in _STOPS:
        inner, rest = inner + rest[0] * (not inner.endswith(rest[0])), rest[1:].strip()
    return inner, rest
