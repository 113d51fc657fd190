"""ODIN's plain text: a header, a language, and tagged lines that are kept exactly."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from xigtedit.formats.building import block, spaced
from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.leipzig import annotation, segmented, unmarked
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import GLOSS, TRANSLATION, meta
from xigtedit.formats.writing import Feature, Writing
from xigtedit.model.igt import Igt, Item, Tier, free_id, is_id, metas
from xigtedit.model.languages import language, with_language
from xigtedit.model.lines import line_tiers
from xigtedit.model.network import Network

_HEADER = re.compile(
    r"\s*doc_id\s*=\s*(\S*)(?:\s+igt_id\s*=\s*(\S+))?(?:\s+(\d+)\s+(\d+))?\s*(.*)", re.I
)
_LINE = re.compile(r"[^\S\n]*line\s*=\s*(\d+)\s+tag\s*=\s*([^\s:]+)([^:\n]*):(.*)", re.I)
_LANGUAGE = re.compile(r"\s*language\s*:\s*(.*)", re.I)
_HEADING = "doc-id", "id", "line-range", "tag-types"
_EXTRA = "odin-header"
_KEEPS: list[Feature] = ["words", "morphemes", "glosses", "translations", "judgments"]


@dataclass
class _Example:
    attributes: dict[str, str] = field(default_factory=dict)
    spoken: str = ""
    extra: list[str] = field(default_factory=list)
    lines: list[tuple[dict[str, str], str]] = field(default_factory=list)


def _examples(reading: Reading) -> Iterator[_Example]:
    example, after_blank = _Example(), False
    for number, text in enumerate(reading.text.split("\n"), 1):
        header, line, spoken = (pattern.match(text) for pattern in (_HEADER, _LINE, _LANGUAGE))
        if (header and example.attributes) or (
            example.lines and (header or (after_blank and (line or spoken)))
        ):
            yield example
            example = _Example()
        if header:
            values = header[1], header[2], header[3] and f"{header[3]}-{header[4]}", header[5]
            example.attributes = {
                n: " ".join(v.split()) for n, v in zip(_HEADING, values, strict=True) if v
            }
        elif line:
            more = dict(
                re.findall(r"\b(?!id\b|content|alignment|segmentation)([a-z_]+)=(\S+)", line[3])
            )
            example.lines.append(({"line": line[1], "tag": line[2].upper(), **more}, line[4]))
        elif spoken and not example.spoken:
            example.spoken = " ".join(spoken[1].split())
        elif text.strip() and example.lines:
            reading.warn(f"line {number}", "This line has no tag. It is kept with the tag M.")
            example.lines.append(({"tag": "M"}, text))
        elif text.strip():
            example.extra.append(text)
        after_blank = not text.strip()
    if example.lines or example.attributes:
        yield example


def name_and_code(spoken: str) -> tuple[str, str]:
    named = re.fullmatch(r"(.*)\((\S*)\)", spoken)
    return (named[1].strip(), named[2]) if named else (spoken, "")


def read(reading: Reading) -> Iterator[Igt]:
    taken = set[str]()
    for number, example in enumerate(_examples(reading), 1):
        id_ = example.attributes.pop("id", "")
        taken.add(id_ := id_ if is_id(id_) and id_ not in taken else free_id("i", taken, number))
        items = tuple(
            Item(f"r{at}", {"id": f"r{at}", **attributes}, text or None)
            for at, (attributes, text) in enumerate(example.lines, 1)
        )
        metadata = block([meta(_EXTRA, text) for text in example.extra])
        if example.spoken:
            metadata = with_language(metadata, *name_and_code(example.spoken))
        raw = Tier("r", {"id": "r", "type": "odin", "state": "raw"}, items)
        yield Igt(id_, {"id": id_, **example.attributes}, (raw,), metadata)


def _lines(igt: Igt, writing: Writing) -> list[tuple[str, str, str]]:
    """(number, tag, text): the rawest lines if it has any, else lines made from its tiers."""
    network = Network(igt)
    if tiers := line_tiers(network):
        if len(igt.tiers) > 1:
            writing.lose("all tiers but the rawest lines")
        has_metas = any(m.type not in ("language", _EXTRA) for m in metas(igt.metadata))
        if has_metas or igt.attributes.keys() - set(_HEADING):
            writing.lose("metadata")
        writing.lose_corpus_metadata()
        return [
            (i.attributes.get("line", ""), i.attributes.get("tag", "M"), network.text(i.key))
            for i in tiers[0].items
        ]
    part = Writing([igt], metadata=writing.metadata, losses=writing.losses)
    [sentence] = part.sentences(_KEEPS)
    text = sentence.text or spaced([word.form for word in sentence.words])
    analysis = " ".join(map(segmented, sentence.words)) or text
    gloss = " ".join(".".join(g.split()) for g in map(annotation, sentence.words) if g)
    if gloss and unmarked(sentence.get(GLOSS)) not in ("", unmarked(gloss)):
        writing.lose("whole lines of glosses")
    gloss = gloss or sentence.get(GLOSS)
    # A line without glosses is read as the spelling of a glossed one below it, and else as a
    # sentence of its own.
    spellings = list(dict.fromkeys([text, analysis] if gloss else [text]))
    if not gloss and analysis != text and any(word.morphemes for word in sentence.words):
        writing.lose("morphemes that have no glosses")
    if any(word.form not in text and word.form not in analysis for word in sentence.words):
        writing.lose("words that are spelled otherwise than in the sentence")
    lines = [("L", sentence.judgment + spelling) for spelling in spellings]
    lines += [("G", gloss), ("T", sentence.get(TRANSLATION))]
    return [("", tag, text) for tag, text in lines if text]


def _write(writing: Writing) -> Iterator[str]:
    counter = 0
    for igt in writing.igts:
        lines = [
            (
                number if number.isdecimal() else str(counter + at),
                "".join(tag.split()).replace(":", "+") or "M",
                text,
            )
            for at, (number, tag, text) in enumerate(_lines(igt, writing), 1)
        ]
        counter += len(lines)
        document = "_".join(igt.attributes.get("doc-id", writing.name).split())
        ends = [lines[0][0], lines[-1][0]] if lines else []
        yield " ".join([f"doc_id={document}", *ends, *(tag for _, tag, _ in lines)]) + "\n"
        if spoken := language(igt.metadata) or language(writing.metadata):
            yield (
                " ".join(f"language: {spoken.name} ({spoken.code})".removesuffix(" ()").split())
                + "\n"
            )
        yield from (
            f"{_one_line(m.text)}\n" for m in metas(igt.metadata) if m.type == _EXTRA and m.text
        )
        yield from (f"line={number} tag={tag}:{_one_line(text)}\n" for number, tag, text in lines)
        yield "\n"


def _one_line(text: str) -> str:
    return re.sub("[\r\n]", " ", text)


def _detect(reading: Reading) -> int:
    return CERTAIN if not reading.root and any(map(_LINE.match, reading.head.split("\n"))) else NO


FORMATS = [Format("odin", "ODIN text", (".odin",), _detect, read, _write)]
