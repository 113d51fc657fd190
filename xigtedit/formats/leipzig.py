"""Between words with morphemes, and lines that write them by the Leipzig glossing rules."""

import re
from collections.abc import Callable, Sequence

from xigtedit.formats.infixes import places
from xigtedit.formats.sentence import GLOSS, Field, Morpheme, Sentence, Word
from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import SEPARATORS, Grain, has_letter, typed_parts
from xigtedit.model.wording import quote

Warn = Callable[[str], None]

# Look-alikes, written for the separators that are part of one morpheme or gloss.
ESCAPES = str.maketrans("-=~", "\u2043\ufe66\u223c")
_MARKS = '.,;…"“”«»。、،؟।¿¡'
_MARKED = re.compile(f"([{re.escape(SEPARATORS)}]?)([^{re.escape(SEPARATORS)}]+)")
_AROUND = _MARKS + "?!:„‘’，()[]"


def divided(text: str) -> list[Morpheme]:
    """`t<um>olu=ka` as morphemes. An infix comes before its host, as its gloss does."""
    if INFIX not in text and text.isprintable() and " " not in text:
        return [Morpheme(form, mark) for mark, form in _MARKED.findall(text)]
    parts = []
    for ranges in typed_parts(text, Grain.MORPHEME):
        start = ranges[0][0]
        is_infix = text[start - 1 : start] == INFIX and text[ranges[0][1] :][:1] == ">"
        while not is_infix and text[start - 1 : start] == ">" and INFIX in text[:start]:
            start = text.rindex(INFIX, 0, start)
        mark = INFIX if is_infix else text[start - 1 : start] if start else ""
        form = "".join(text[a:b] for a, b in ranges)
        parts.append(Morpheme(form, mark if mark in SEPARATORS + INFIX else "-"))
    return parts


def unpunctuated(analysis: str, form: str, following: Sequence[str] = ()) -> str:
    """The punctuation that an analysis shares with its word stays with the word alone.

    ? and ! may be a glottal stop and a click, except before a quote or where no word follows.
    """
    is_end = not has_letter("".join(following[:1])) or re.search('[?!]["”»]', form)
    leading, trailing = ("".join({*form} & {*s}) for s in (_MARKS, _MARKS + "?!" * bool(is_end)))
    bare = analysis.rstrip(trailing).lstrip(leading)
    if "]" not in bare:
        bare = bare.lstrip("[")
    elif "[" not in bare:
        bare = bare.rstrip("]" + trailing)
    return bare if has_letter(bare) else analysis


def punctuated(forms: list[str], tokens: list[str]) -> list[str]:
    """The words with the punctuation of the sentence's tokens, if that is all that they lack."""
    if len(tokens) != len(forms):
        return forms
    for form, token in zip(forms, tokens, strict=True):
        before, found, after = token.partition(form)
        if not found or (before + after).strip(_AROUND):
            return forms
    return tokens


def with_punctuation(analysis: str, form: str) -> str:
    """The reverse of `unpunctuated`."""
    marks = _MARKS + "?!"
    if not (has_letter(form) and has_letter(analysis)):
        return analysis
    before, after = form.removesuffix(form.lstrip(marks)), form.removeprefix(form.rstrip(marks))
    return before + analysis.lstrip(before).rstrip(after) + after


def unmarked(text: str) -> str:
    """Without spaces and separators, to tell whether two lines say the same."""
    return re.sub(r"[\s\-=~<>]", "", text)


def analysed(form: str, analysis: str, rows: dict[Field, str], warn: Warn) -> Word:
    """A row with as many parts as the analysis goes on the morphemes, any other on the word."""
    word = Word(form, divided(analysis) if has_letter(analysis) or any(rows.values()) else [])
    for row, text in rows.items():
        parts = [text.strip()] if len(word.morphemes) == 1 and row.type != GLOSS.type else None
        parts = parts or [part.form for part in divided(text.replace(" ", "\0"))]
        if word.morphemes and len(parts) == len(word.morphemes):
            for morpheme, part in zip(word.morphemes, parts, strict=True):
                morpheme.add(row, part.replace("\0", " "))
            continue
        word.add(row, text)
        if text.strip() and row.type == GLOSS.type and len(word.morphemes) > 1:
            counts = (
                f"{len(word.morphemes)} morphemes, and its gloss {quote(text)} has {len(parts)}"
            )
            warn(f"{quote(analysis)} has {counts}. It is glossed as a whole.")
    if len(word.morphemes) == 1 and word.get(GLOSS) and analysis == form:
        if not word.morphemes[0].fields:
            word.morphemes = []
    return word


def paired(words: Sequence[str], others: Sequence[str]) -> list[str] | None:
    """What a line has for each word, or None if the counts differ. Punctuation may take nothing."""
    if len(words) == len(others):
        return list(others)
    wanted = sum(map(has_letter, words))
    for kept in (others, [*filter(has_letter, others)]):
        if len(kept) == wanted:
            rest = iter(kept)
            return [next(rest) if has_letter(word) else "" for word in words]
    return None


def kept_whole(name: str, count: int, wanted: int) -> str:
    """The warning for a line whose words cannot be paired with those of the sentence."""
    counts = f"{count} word{'s' * (count != 1)} and the sentence has {wanted}"
    return f"The {name} has {counts}. It is kept as a whole line."


def align(
    sentence: Sentence, analyses: Sequence[str], rows: dict[Field, Sequence[str]], warn: Warn
) -> None:
    """Give a sentence its words, from a segmented line and the lines under it, each cut into words.

    The words are those of the sentence's text if it has as many; a line that has another number is
    kept whole, since a wrong alignment is worse than a coarse one.
    """
    forms = sentence.text.split()
    if (under := paired(forms, analyses)) is None:
        forms, under = list(analyses), list(analyses)
    columns: dict[Field, list[str]] = {}
    for row, cells in rows.items():
        if found := paired([a or f for a, f in zip(under, forms, strict=True)], cells):
            columns[row] = found
        elif any(cells):
            sentence.add(row, " ".join(cells))
            name = "gloss line" if row.type == GLOSS.type else f"{row.name or row.type} line"
            warn(kept_whole(name, len(cells), len(analyses)))
    sentence.words = [
        analysed(form, analysis, {row: cells[at] for row, cells in columns.items()}, warn)
        for at, (form, analysis) in enumerate(zip(forms, under, strict=True))
        if form
    ]


def joined(word: Word, texts: Sequence[str], are_forms: bool = False) -> str:
    """A text for each morpheme, with the separators.

    An infix stands inside its host, and its gloss on the side where the word lists the infix.
    """
    if len(texts) == len(word.morphemes) == 1 and not word.morphemes[0].mark:
        return texts[0]
    infixes = [at for at, morpheme in enumerate(word.morphemes) if morpheme.mark == INFIX]
    found = places(word, infixes) if infixes else {}
    written = ""
    for at, (morpheme, text) in enumerate(zip(word.morphemes, texts, strict=True)):
        if at in found:
            continue
        mark = "" if text.startswith(tuple(SEPARATORS)) else morpheme.mark or "-" * bool(written)
        size = len(text)
        for infix in reversed([i for i in found if found[i].host == at]) if found else ():
            cut = found[infix].offset if are_forms else size * (infix > at)
            text = f"{text[:cut]}<{texts[infix]}>{text[cut:]}"
        written += mark + text
    if not found:
        return written
    rest = "".join(f"<{texts[at]}>" for at in found if found[at].host == len(texts))
    return written + "-" * bool(written and rest) + rest


def segmented(word: Word) -> str:
    """Such as `tolu-mi`. The word's own spelling serves where it shows these very morphemes."""
    forms = [morpheme.form for morpheme in word.morphemes]
    if not forms or (forms == [word.form] and word.form.isalnum()):
        return word.form
    if forms == [morpheme.form for morpheme in divided(word.form)]:
        return word.form
    return joined(word, forms, are_forms=True)


def annotation(word: Word, row: Field = GLOSS, blank: str = "?") -> str:
    """Such as `run-PST`: the morphemes' fields of this type, or else the word's own."""
    texts = [m.fields.get(row) or m.get(row) * (row == Field(row.type)) for m in word.morphemes]
    if not any(texts):
        return word.fields.get(row) or word.get(row) * (row == Field(row.type))
    return joined(word, [text or blank for text in texts])
