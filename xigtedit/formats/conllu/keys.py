"""Find the keys of MISC that hold glosses and morphemes under other names than the usual."""

import re
from collections.abc import Sequence

from xigtedit.errors import Refusal
from xigtedit.formats.conllu import vocabulary as ud
from xigtedit.formats.conllu.blocks import Block, split_comment
from xigtedit.formats.conllu.misc import entries_of
from xigtedit.formats.evidence import pairs
from xigtedit.formats.evidence.line import SAMPLED, Line, share
from xigtedit.formats.evidence.names import suggested
from xigtedit.formats.leipzig import divided
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import TRANSLATION

_SEGMENTS = re.compile("(?i)seg|morp|morf|^mb$")


def misc_words(block: Block) -> list[tuple[str, dict[str, str]]]:
    """The form of each word, and its pairs."""
    cells = (node.cells for node in block.nodes if not node.last and "misc" in node.cells)
    return [(own["form"], entries_of(own["misc"], None)[0]) for own in cells]


def translations_of(sample: Sequence[Block]) -> Line:
    line = Line("translation")
    for at, block in enumerate(sample):
        for key, value in map(split_comment, block.comments):
            if (row := ud.comment_row(key)) and row.type == TRANSLATION.type:
                line.add(at, value)
    return line


def keys_in_place_of_ours(sample: Sequence[Block], reading: Reading) -> dict[str, str]:
    """Glosses that divide as the morphemes do are those of morphemes, whatever their key."""
    forms, lines, words = Line("FORM", is_cut=True), dict[str, Line](), list[dict[str, str]]()
    for at, block in enumerate(sample[:SAMPLED]):
        for form, own in misc_words(block):
            forms.add(at, form)
            words.append(own)
            for key, value in own.items():
                lines.setdefault(key, Line(key, suggested(key), is_cut=True)).add(at, value)
    if any(map(ud.morpheme_row, lines)) and "MSeg" in lines:
        return {}
    free = [
        x for key, x in lines.items() if key.lower() not in ud.KEYS and not ud.morpheme_row(key)
    ]
    seg = "MSeg" if "MSeg" in lines else _chosen("morphemes", _segments(free, forms), free, reading)
    free = [line for line in free if line.name != seg]
    gloss = next((key for key in ("MGloss", "Gloss") if key in lines), "")
    gloss = gloss or _chosen("glosses", _glosses(free, translations_of(sample)), free, reading)
    sizes = [[len(divided(own.get(key, ""))) for key in (gloss, seg)] for own in words]
    is_fine = share([own for own in sizes if max(own) > 1], lambda own: own[0] == own[1]) > 0.7
    found = {"MSeg": seg, "MGloss" if is_fine or gloss == "MGloss" else "Gloss": gloss}
    return {ours: theirs for ours, theirs in found.items() if theirs not in ("", ours)}


def _segments(lines: Sequence[Line], forms: Line) -> Line | None:
    named = (line for line in lines if _SEGMENTS.search(line.name) and line.hint != "glosses")
    finer = (line for line in named if line.boundaries > forms.boundaries and line.labels < 0.5)
    return next((line for line in finer if pairs.likeness(line, forms) > 0.4), None)


def _glosses(lines: Sequence[Line], translations: Line) -> Line | None:
    """Features and tags have grammatical labels too, but not the words of the translation."""
    scores = {
        line: (line.hint == "glosses" or "gloss" in line.name.lower())
        + (0.6 * line.labels + 0.6 * pairs.shared_words(translations, line)) * (not line.is_closed)
        for line in lines
        if not line.is_numbering
    }
    return max((x for x in scores if scores[x] > 0.8), key=scores.__getitem__, default=None)


def _chosen(role: str, guess: Line | None, lines: Sequence[Line], reading: Reading) -> str:
    """The key that has the role. The user's choice goes before the guess."""
    line = next((line for line in lines if reading.chosen(line.name) == role), guess)
    if not line:
        return ""
    given = reading.role(line.name, role, next(iter(line.texts.values()), ""))
    if given not in ("glosses", "morphemes", "word-field"):
        raise Refusal(f"{line.name} can be glosses, morphemes or word-field, and not {given}")
    return line.name * (given == role)
