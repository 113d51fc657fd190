"""Divide a word into morphemes, and gather morphemes into words, by how they are written."""

from xigtedit.formats.eaf import clues
from xigtedit.formats.eaf.document import Annotation
from xigtedit.formats.evidence.languages import runs_together
from xigtedit.formats.leipzig import divided
from xigtedit.formats.sentence import Morpheme
from xigtedit.model.tokens import SEPARATORS, has_letter


def grouped(morphemes: list[Annotation], forms: list[str]) -> list[list[Annotation]]:
    """The morphemes word by word. `forms` are the words as the sentence writes them."""
    groups, is_open = list[list[Annotation]](), False
    for annotation in morphemes:
        token = clues.hyphenated(annotation.value)
        if not groups or not (is_open or token.startswith(tuple(SEPARATORS))):
            groups.append([])
        groups[-1].append(annotation)
        is_open = token.endswith(tuple(SEPARATORS))
    if runs_together(" ".join(forms), len(groups)):
        return groups
    return [morphemes] if len(forms) == 1 else _as_spelled(morphemes, forms) or groups


def split(word: str) -> list[Morpheme]:
    """Angle brackets around a whole word mark a pause or a filler, not an infix."""
    if word.startswith("<") and word.endswith(">"):
        return [Morpheme(word)]
    return divided(clues.hyphenated(word)) if word else []


def _as_spelled(morphemes: list[Annotation], forms: list[str]) -> list[list[Annotation]]:
    """The morphemes word by word, if they have just the letters of these words.

    The order may differ, since an infix is listed beside its host.
    """
    rest, groups = iter(morphemes), []
    for wanted in filter(None, map(_letters, forms)):
        group, spelled = [], ""
        while len(spelled) < len(wanted) and (annotation := next(rest, None)):
            group.append(annotation)
            spelled += _letters(annotation.value)
        if sorted(spelled) != sorted(wanted):
            return []
        groups.append(group)
    return [] if next(rest, None) else groups


def _letters(text: str) -> str:
    return "".join(filter(has_letter, text.casefold()))
