"""What the gloss of a whole word says about its grammar, however its labels are spelt."""

import re
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from xigtedit.enrich import labels
from xigtedit.enrich.english import CLOSED
from xigtedit.model.abbreviations import STANDARD

PERSON = "person"
"""Stands among the labels for any of 1SG, 3PL and the like."""

_PERSON = re.compile(r"[abeps]?[1-4]([mfn]?(?:sing|plur|nsg|sg|pl|du|[spd]\b)|[mf]\b)?(\D*)")
_FUSED = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")
_VOWELS = re.compile(r"(?<=.)[aeiou]")
# English words that are labels after a stem, or with a capital.
_ALSO_LABELS = ("pass", "imp", "dist")
_VERBALIZING = ("vbz", "vblz")
_SPELT_OUT = {meaning: label.lower() for label, meaning in STANDARD.items() if meaning.isalpha()}
# Authors shorten a term in their own ways, mostly by its vowels. The standard label comes first.
_BY_CONSONANTS = {
    _VOWELS.sub("", label): label
    for label in sorted(labels.KNOWN, key=lambda label: (label.upper() in STANDARD, label))
    if len(label) > 3
}


class Reading(NamedTuple):
    """`words` are the English words of a gloss, and `labels` its labels in their usual spelling."""

    words: tuple[str, ...]
    labels: frozenset[str]

    @property
    def content(self) -> tuple[str, ...]:
        return tuple(word for word in self.words if word not in CLOSED)

    @property
    def key(self) -> str:
        """What the inflected forms of a word share."""
        return ".".join(self.words or sorted(self.labels))

    @property
    def inflection(self) -> str:
        """The class that the labels show, or ""."""
        if self.labels & labels.NOMINALIZING and self.labels.isdisjoint(_VERBALIZING):
            return "NOUN"
        if self.labels & labels.VERBAL:
            return "VERB"
        return "NOUN" if self.labels & labels.CASES or self.labels & labels.NOMINAL else ""


def _usual(label: str) -> str:
    label = label.rstrip("0123456789") or label
    if label in labels.KNOWN:
        return label
    if label[0] == "n" and label[1:] in labels.VERBAL:
        return label[1:]
    longer = (name for term, name in _SPELT_OUT.items() if label[3:] and term.startswith(label))
    fuller = _BY_CONSONANTS.get(_VOWELS.sub("", label), "")
    return next(longer, "") or (fuller if len(fuller) > len(label) > 2 else label)


@lru_cache(maxsize=20_000)
def read(gloss: str) -> Reading:
    words: list[str] = []
    found: set[str] = set()
    parts = labels.pieces(_FUSED.sub(".", gloss))
    for form, is_label in parts:
        if person := _PERSON.fullmatch(form):
            # A bare number beside a stem may be a noun class.
            is_sure = person[1] or form[0].isalpha() or all(piece.is_label for piece in parts)
            found |= {PERSON if is_sure else form, *([_usual(person[2])] if person[2] else [])}
        elif form.isdigit() and len(parts) == 1:
            words.append(form)
        elif (
            is_label
            or form in ("past", "cop")
            or (form in _ALSO_LABELS and (words or gloss.istitle()))
        ):
            found.add(_usual(form))
        else:
            words.append(form)
    if any(word not in CLOSED for word in words):
        # In “3SG.ERG-see” the case is that of the subject, and makes no noun of the verb.
        after_person = {now.form for last, now in pairwise(parts) if _PERSON.fullmatch(last.form)}
        found -= after_person & labels.CORE_CASES
    return Reading(tuple(words), frozenset(found))
