"""Write numbered examples, padded so that they line up in a font of fixed width."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from xigtedit.formats.documents.example import Example
from xigtedit.formats.documents.sections import abbreviations, sections
from xigtedit.formats.leipzig import ESCAPES, annotation, segmented, unpunctuated
from xigtedit.formats.padding import bundles, in_width
from xigtedit.formats.sentence import GLOSS, TRANSLATION, Sentence, Word
from xigtedit.formats.table.notation import one_line
from xigtedit.formats.text.evidence import BLANK
from xigtedit.formats.text.words import bare_words, shown_divisions
from xigtedit.formats.writing import Feature, Writing
from xigtedit.model.orthography import orthography_of
from xigtedit.model.sentence_kind import stated_kind
from xigtedit.model.tokens import has_letter

_KEEPS: list[Feature] = ["words", "morphemes", "glosses", "translations", "judgments"]
_WIDTH = 80


def write(writing: Writing) -> Iterator[str]:
    """With a choice of rows it is for people to read, and without one also to be read back."""
    if writing.rows is not None:
        yield from _document(writing)
        return
    shown = 0
    for number, sentence in enumerate(writing.sentences(_KEEPS), 1):
        label = f"({number}) "
        is_bare = _is_bare(sentence, writing, is_segmented=shown > 0)
        shown += 0 if is_bare else shown_divisions(sentence)
        if any(" " in word.form and " " in annotation(word) for word in sentence.words):
            writing.lose("that several words with several glosses are one")
        yield from _numbered(label, _lines(sentence, is_bare, _WIDTH - len(label), writing))


def _numbered(label: str, lines: Iterable[str]) -> Iterator[str]:
    for at, line in enumerate(lines):
        yield ((" " * len(label) if at else label) + line).rstrip() + "\n"
    yield "\n"


def _wrapped(text: str, width: int) -> Iterator[str]:
    for at, (line,) in enumerate(bundles([[w] for w in text.split()], in_width, 1, width - 1)):
        yield " " * bool(at) + line


def _document(writing: Writing) -> Iterator[str]:
    found = sections(writing)
    for section in found:
        if title := section.details.title:
            yield "\n".join(filter(None, [title, section.details.subtitle, section.credits]))
            yield "\n\n"
        for number, example in enumerate(section.examples, 1):
            label = f"({number}) "
            yield from _numbered(label, _printed(example, _WIDTH - len(label)))
    if not writing.is_excerpt and (used := abbreviations(found)):
        yield "Abbreviations\n\n"
        yield from (f"{label:9} {meaning}".rstrip() + "\n" for label, meaning in used)


def _printed(example: Example, width: int) -> Iterator[str]:
    for line in example.above:
        yield from _wrapped(example.printed(line), width)
    columns = [[one_line(cell) or BLANK for cell in cells] for cells in example.columns()]
    for at, lines in enumerate(bundles(columns, in_width, 2, width)):
        yield from [""] * bool(at) + lines
    for line in example.below:
        yield from _wrapped(example.printed(line), width)


def _escaped(word: Word) -> Word:
    if not any(has_letter(morpheme.form) for morpheme in word.morphemes):
        return word
    morphemes = [
        replace(
            morpheme,
            form=morpheme.form.translate(ESCAPES),
            fields={GLOSS: morpheme.get(GLOSS).translate(ESCAPES)},
        )
        for morpheme in word.morphemes
    ]
    return replace(word, morphemes=morphemes)


def _columns(sentence: Sentence) -> list[list[str]]:
    return [
        [
            one_line(cell) or BLANK
            for cell in (word.form, segmented(word), annotation(word, GLOSS, BLANK))
        ]
        for word in map(_escaped, sentence.words)
    ]


def _is_bare(sentence: Sentence, writing: Writing, is_segmented: bool) -> bool:
    """Whether the sentence alone reads back as its words.

    `is_segmented` says that earlier examples have shown the file to be of segmented lines.
    """
    words, orthography = sentence.words, orthography_of(writing.metadata, sentence.language)
    if any(annotation(word, GLOSS, "").strip("-=~<>") for word in words):
        return False
    forms = [word.form for word in words]
    again = bare_words(one_line(sentence.text), orthography, forms, is_segmented=False)
    if forms and forms != [word.form for word in again]:
        return False
    if shown_divisions(sentence) > 0 and not is_segmented:
        return False
    # A hyphen that is a letter needs its look-alike only where a segmented line may follow.
    is_spelled = stated_kind(writing.metadata) == "transcription" and not is_segmented
    return all(
        form == parts or (is_spelled and [m.form for m in word.morphemes] == [word.form])
        for word, (form, parts, _) in zip(words, _columns(sentence), strict=True)
    )


def _lines(sentence: Sentence, is_bare: bool, width: int, writing: Writing) -> Iterator[str]:
    columns, text = _columns(sentence), one_line(sentence.text)
    if is_bare:
        if not text:
            writing.lose("the lack of a sentence (written as _)")
        yield sentence.judgment + (text or BLANK)
    else:
        if all(a == b == unpunctuated(a, a) for a, b, _ in columns):
            columns = [column[1:] for column in columns]
        spelled = " ".join(column[0] for column in columns)
        hanging = " " * len(sentence.judgment)
        for at, lines in enumerate(bundles(columns, in_width, 2, width - len(hanging))):
            yield from [""] * bool(at)
            for number, line in enumerate(lines):
                yield (hanging if at or number else sentence.judgment) + line
    if translation := sentence.get(TRANSLATION):
        yield from _wrapped(f"‘{translation}’", width)
    if not is_bare and text and text != spelled:
        yield f"Text: {text}"
    if gloss := sentence.get(GLOSS):
        yield f"Gloss: {one_line(gloss)}"
    if sentence.language:
        name, code = sentence.language
        yield one_line(f"Language: {name} ({code})" if code else f"Language: {name}")
