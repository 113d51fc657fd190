"""Make sentences of the examples and bare lines in a text."""

import re
from collections.abc import Iterator, Sequence

from xigtedit.formats.archive import ZIP
from xigtedit.formats.format import NO, POSSIBLE
from xigtedit.formats.identify import other_program
from xigtedit.formats.reading import Reading, Remark
from xigtedit.formats.sentence import GLOSS, NOTE, TRANSLATION, Sentence, meta
from xigtedit.formats.spool import Spool
from xigtedit.formats.text.evidence import HEADING_LINE, count
from xigtedit.formats.text.examples import Example, examples, language_named
from xigtedit.formats.text.lists import passages_in
from xigtedit.formats.text.passages import NAMED, Passage
from xigtedit.formats.text.words import add_bundle, bare_words, shown_divisions
from xigtedit.model.guessed_orthography import guessed, words_with_apostrophes
from xigtedit.model.iso639 import is_language
from xigtedit.model.languages import Language
from xigtedit.model.texts import TEXT
from xigtedit.odin.line import Line
from xigtedit.odin.margins import is_citation, judged, unbracketed, without_sources
from xigtedit.odin.translations import begins_anew, translation

_STOP = re.compile(r"""[.?!…؟।]["”’»)]*\s+|[。！？][」』”]*""")
_ENDS = re.compile(r"""[.?!…؟।。！？]["”’»)」]*$""")
_OTHER_QUOTES = re.compile(r"^(?:‚(.+)[‘’]|「(.+)」|’(.+)’(?!\w))")
# Lines at least this long that end in no stop were wrapped by an editor.
_WRAPPED = 55


def detect(reading: Reading) -> int:
    head = reading.head
    if reading.root or not head.strip() or head.lstrip().startswith("<?xml"):
        return NO
    is_binary = len(re.findall("[\0-\x08\x0e-\x19]", head)) * 50 > len(head)
    is_other = reading.data.startswith(ZIP) or other_program(reading.data, head)
    is_json = re.match(r'\s*(\{\s*("[^"\n]*"\s*:|\})|\[\s*([{\]]|"[^"\n]*"\s*[,\]]|\d+,))', head)
    return NO if is_binary or is_other or is_json else POSSIBLE


def read(reading: Reading) -> Iterator[Sentence]:
    return sentences_of(reading, passages_in(reading.text, reading.warn))


def sentences_of(reading: Reading, given: Sequence[Passage]) -> Iterator[Sentence]:
    """The words of a line without glosses depend on how the whole file is written."""
    start, texts, divisions = len(reading.remarks), list[str](), list[int]()

    def with_remarks(sentence: Sentence) -> tuple[Sentence, list[Remark]]:
        texts.append(sentence.text)
        divisions.append(shown_divisions(sentence))
        remarks, reading.remarks[start:] = reading.remarks[start:], []
        return sentence, remarks

    found = Spool(map(with_remarks, _sentences(reading, given)))
    orthography = guessed(texts)
    known = words_with_apostrophes(texts, orthography)
    is_segmented = sum(divisions) > 0
    for sentence, remarks in found:
        reading.remarks += remarks  # those made just before a sentence are linked to it
        if not sentence.words:
            sentence.words = bare_words(sentence.text, orthography, known, is_segmented)
        yield sentence


def _sentences(reading: Reading, given: Sequence[Passage]) -> Iterator[Sentence]:
    has_examples = any(passage.translations or examples(passage)[0].bundles for passage in given)
    number, heading, loose = "", list[Line](), list[Line]()
    for at, passage in enumerate(given):
        own = examples(passage)
        parts = re.findall(r"[^\s()\[\]]+", passage.label)
        label = "".join(part.rstrip(".:") for part in parts)
        if label[:1].isdigit() and not passage.is_aside:
            number, heading = re.sub(r"[a-zA-Z]+$", "", label), []
        elif label and not re.search(r"\d\d", label) and not passage.is_aside:
            label = number + label
        if not own[0].bundles and not passage.is_closed:
            following = given[at + 1].label if at + 1 < len(given) else ""
            if label[-1:].isdigit() and following.strip("().") in ("a", "A:", "Q:"):
                heading = passage.heading + own[0].before
                continue
            if has_examples and not label and not passage.is_prose:
                loose += own[0].before
                continue
            if not label:
                yield from _bare(own[0].before)
                continue
        for example in own:
            if example.before or example.bundles:
                sentence = _sentence(reading, example, passage if example is own[-1] else Passage())
                sentence.label = label
                shared = [] if passage.is_aside or not label else heading
                _add_heading(reading, sentence, [*shared, *loose, *passage.heading])
                for note in passage.notes if example is own[-1] else ():
                    sentence.add(NOTE, note)
                if passage.title:
                    sentence.attributes[TEXT] = passage.title
                loose = []
                yield sentence
    yield from _bare(loose)


def _bare(lines: Sequence[Line]) -> Iterator[Sentence]:
    """A sentence a line, but a paragraph is cut at its stops."""
    stops = [_ENDS.search(line.text[-9:]) is not None for line in lines]
    is_prose = any(_STOP.search(line.text) for line in lines) or bool(stops and stops[-1])
    held: list[Line] = []
    for at, line in enumerate(lines):
        held.append(line)
        if is_prose and not stops[at] and len(line.text) >= _WRAPPED and at + 1 < len(lines):
            continue
        text, start = " ".join(word for part in held for word in part.text.split()), 0
        ends = [
            stop.end()
            for stop in _STOP.finditer(text)
            if not re.search(r"\b(?:[A-Z]|Mrs?|Dr|St|e\.g|i\.e)$", text[: stop.start()][-5:])
        ]
        for end in (*ends, len(text)):
            if piece := text[start:end].strip():
                own = judged(line.with_text(piece))
                piece, place = own.text.strip(), f"line {held[0].sources[0]}"
                yield Sentence(piece, place=place, judgment=own.judgment)
            start = end
        held = []


def _sentence(reading: Reading, example: Example, passage: Passage) -> Sentence:
    lines = example.bundles[0].spellings if example.bundles else example.before
    sentence = Sentence(place=f"line {lines[0].sources[0]}")
    if example.bundles:
        _add_heading(reading, sentence, example.before)
        _add_bundles(reading, sentence, example)
    else:
        first = judged(lines[0])
        is_pair = len(lines) == 2 and not passage.translations and len(first.text) < _WRAPPED
        rest, example.after = ([], lines[1:]) if is_pair else (lines[1:], [])
        sentence.text = " ".join(word for line in (first, *rest) for word in line.text.split())
        sentence.judgment = first.judgment
    unquoted: list[list[Line]] = []
    for line in example.after:
        if passage.translations:
            _add_note(reading, sentence, line)
        elif unquoted and not begins_anew(unquoted[-1][-1], line):
            unquoted[-1].append(line)
        else:
            unquoted.append([line])
    for pieces in (*unquoted, *passage.translations):
        _add_translation(sentence, pieces)
    for line in passage.remarks:
        _add_remark(sentence, line.text)
    return sentence


def _add_bundles(reading: Reading, sentence: Sentence, example: Example) -> None:
    texts = []
    for at, bundle in enumerate(example.bundles):
        for number, line in enumerate(bundle.spellings):
            # A mark that has a gloss of its own is a word.
            is_word = len(line.text.split()) == len(bundle.gloss.text.split())
            if not at and not (is_word and not line.text.split()[0].strip("*?#%")):
                line = judged(line, bundle.gloss)
                sentence.judgment = sentence.judgment or line.judgment
            if count(line) > count(bundle.gloss):
                named = language_named(line.with_text(unbracketed(line.text.split()[-1])))
                name = named[0] if named and line.text.endswith((")", "]")) else ""
                line, asides = without_sources(line, name)
                _add_asides(sentence, asides)
            bundle.spellings[number] = line
        texts += bundle.spellings[0].text.split()
        add_bundle(sentence, bundle, reading.warner(sentence))
    sentence.text = " ".join(texts)


def _add_heading(reading: Reading, sentence: Sentence, lines: Sequence[Line]) -> None:
    for line in lines:
        named = language_named(line)
        if named and line.kind == HEADING_LINE and not named[1] and not is_language(named[0]):
            named = None  # a paper heads its examples with “Passive” as readily as with “Welsh”
        if named and not sentence.language:
            sentence.language = Language(named[0])
            _add_remark(sentence, named[1])
        else:
            _add_note(reading, sentence, line)


def _add_note(reading: Reading, sentence: Sentence, line: Line) -> None:
    sentence.add(NOTE, " ".join(line.text.split()))
    if line.kind == HEADING_LINE:
        return
    reading.warn(
        f"line {line.sources[0]}",
        "This line is no sentence with a gloss, and no translation. It is kept as a note.",
    )


def _add_translation(sentence: Sentence, pieces: Sequence[Line]) -> None:
    text = " ".join(word for piece in pieces for word in piece.text.split())
    text = _OTHER_QUOTES.sub(lambda found: f"‘{found[found.lastindex or 0]}’", text)
    is_whole = text[0] + text[-1] == "‘’" and not re.search(r"’[ ,;/]+(or |\(?lit\S* )?‘", text)
    parts = [Line(text[1:-1], "T", (), ())]
    if not is_whole:
        parts = translation([Line(text, "T", (), ())], "")
    for part in parts:
        if part.kind == "T":
            taken = sum(row.type == TRANSLATION.type for row in sentence.fields)
            name = "literal" if "LT" in part.notes else f"other {taken}" * bool(taken)
            sentence.add(TRANSLATION._replace(name=name), part.judgment + part.text)
    _add_asides(sentence, [part for part in parts if part.kind != "T"])


def _add_asides(sentence: Sentence, asides: Sequence[Line]) -> None:
    for aside in asides:
        if aside.notes == ("LN",) and not sentence.language:
            sentence.language = Language(aside.text)
        else:
            _add_remark(sentence, aside.text)


def _add_remark(sentence: Sentence, text: str) -> None:
    named = NAMED.match(text)
    text = text[named.end() :] if named else unbracketed(text)
    kind = named[1] if named else "Source" if is_citation(text) else "Note"
    if kind == "Text":
        sentence.text = text
    elif kind == "Language":
        coded = re.fullmatch(r"(.*?) ?\((\w{2,3})\)", text)
        sentence.language = Language(*coded.groups()) if coded else Language(text)
    elif kind == "Source":
        sentence.metadata.append(meta("source", text))
    else:
        sentence.add(GLOSS if kind == "Gloss" else NOTE, text)
