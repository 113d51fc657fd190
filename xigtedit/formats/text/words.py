"""Make words and morphemes from the lines of an example."""

from collections.abc import Container

from xigtedit.formats.leipzig import ESCAPES, Warn, analysed, divided, paired, unpunctuated
from xigtedit.formats.padding import Row, by_columns
from xigtedit.formats.sentence import GLOSS, POS, Field, Morpheme, Sentence, Word
from xigtedit.formats.text.evidence import BLANK, GLOSS_LINE, POS_LINE, ROW_LINE, are_aligned, cells
from xigtedit.formats.text.examples import Bundle
from xigtedit.model.orthography import Orthography
from xigtedit.model.tokens import has_letter
from xigtedit.model.wording import quote
from xigtedit.odin.line import Line

_UNESCAPES = {new: old for old, new in ESCAPES.items()}
_DASHES = str.maketrans("\u2010\u2011\u2013", "---")


def bare_words(
    text: str, orthography: Orthography, known: Container[str], is_segmented: bool
) -> list[Word]:
    """The words of a line without glosses. Only in a segmented line do hyphens divide them."""
    forms = [text[start:end] for start, end in orthography.words(text, known)]
    return [
        Word(
            form, (divided(form) if is_segmented else [Morpheme(form)]) if has_letter(form) else []
        )
        for form in forms
    ]


def shown_divisions(sentence: Sentence) -> int:
    """How many more of its divided words the sentence itself divides than leaves whole."""
    words = (word for word in sentence.words if len(word.morphemes) > 1)
    return sum(1 if len(divided(word.form)) > 1 else -1 for word in words)


def add_bundle(sentence: Sentence, bundle: Bundle, warn: Warn) -> None:
    *spellings, line = bundle.spellings
    row = Row.of(line.text)
    is_uneven = len(row.tokens) != len(bundle.gloss.text.split()) or "\t" in line.text.strip()
    if is_uneven and are_aligned(line, bundle.gloss) and _sizes(line) != _sizes(bundle.gloss):
        row = cells(line)
    forms = analyses = row.texts
    if spellings:
        forms = _under(row, spellings[0]) or analyses
        if forms is analyses:
            warn(
                "The sentence and its morpheme line differ in words. The morphemes make the words."
            )
    rows = {GLOSS: _glosses(sentence, row, bundle.gloss, warn)}
    others = [("spelling", other) for other in spellings[1:]]
    others += [("row", other) for other in bundle.others]
    extra: dict[Field, list[str]] = {}
    for number, (kind, other) in enumerate(others, 1):
        name = POS if other.kind == POS_LINE else Field("annotations", name=f"{kind} {number}")
        if found := _under(row, other):
            (rows if kind == "row" else extra)[name] = found
        else:
            sentence.add(name, " ".join(other.text.split()))
            warn(f"The words of {quote(other.text.strip())} do not match. The line is kept whole.")
    for at, (form, analysis) in enumerate(zip(forms, analyses, strict=True)):
        own = {name: texts[at] for name, texts in rows.items() if texts[at] != BLANK}
        parts = analysis if spellings else unpunctuated(analysis, form, forms[at + 1 :])
        word = _word(form or analysis, parts, own, warn)
        for name, texts in extra.items():
            word.add(name, texts[at])
        sentence.words.append(word)


def _sizes(line: Line) -> list[int]:
    return [len(cell.split()) for cell in cells(line).texts]


def _word(form: str, analysis: str, rows: dict[Field, str], warn: Warn) -> Word:
    if not any(rows.values()) and (analysis == BLANK or not has_letter(analysis)):
        return Word(form)
    gloss = rows.get(GLOSS, "")
    plain, plain_gloss = analysis.translate(_DASHES), gloss.translate(_DASHES)
    if gloss and plain.count("-") == plain_gloss.count("-"):  # a word processor's hyphens
        analysis, rows = plain, {**rows, GLOSS: plain_gloss}
    word = analysed(form, analysis, rows, warn)
    for morpheme in word.morphemes:
        morpheme.form = morpheme.form.translate(_UNESCAPES)
        morpheme.fields = {
            row: text.translate(_UNESCAPES)
            for row, text in morpheme.fields.items()
            if text != BLANK
        }
    return word


def _under(row: Row, line: Line) -> list[str] | None:
    """What a line has for each word, by counting or else by its columns."""
    texts = line.text.split()
    if len(texts) == len(row.tokens):
        return texts
    if len(row.tokens) == 1 and line.kind in (GLOSS_LINE, POS_LINE, ROW_LINE):
        return [" ".join(texts)]
    own = Row.of(line.text.lstrip())
    if own.is_padded and len(spaced := cells(line).texts) == len(row.tokens):
        return spaced
    if (found := paired(row.texts, texts)) and len(texts) <= len(row.tokens):
        return found
    if own.is_padded or Row.of(row.line.lstrip()).is_padded:
        columns = by_columns(row, Row.of(line.text)) or by_columns(Row.of(row.line.lstrip()), own)
        last = max((at for at, word in enumerate(row.texts) if has_letter(word)), default=-1)
        if columns and (columns[-1] or columns[last]) and len(row.tokens) == len(row.line.split()):
            return [" ".join(texts[at] for at in cell) for cell in columns]
    return found


def _glosses(sentence: Sentence, row: Row, line: Line, warn: Warn) -> list[str]:
    texts, wanted = line.text.split(), sum(map(has_letter, row.texts))
    counts = f"The gloss line has {len(texts)} word{'s' * (len(texts) != 1)}"
    counts += f" and the sentence has {wanted}."
    if found := _under(row, line):
        if any(has_letter(w) and not g for w, g in zip(row.texts, found, strict=True)):
            warn(f"{counts} They are paired by their columns.")
        return found
    if len(texts) < wanted:
        warn(f"{counts} They are paired from the beginning; check them.")
        rest = iter(texts)
        return [next(rest, "") if has_letter(word) else "" for word in row.texts]
    warn(f"{counts} It is kept as a whole line.")
    sentence.add(GLOSS, " ".join(texts))
    return [""] * len(row.tokens)
