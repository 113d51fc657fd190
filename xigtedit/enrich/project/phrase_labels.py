"""Choose a label for a projected phrase that does not contradict its head."""

from collections.abc import Collection, Sequence

_VERBS = ("VERB", "AUX")
_CLAUSES = ("S", "SBAR", "SBARQ", "SQ", "SINV")
_BY_CLASS = {
    **dict.fromkeys(_VERBS, "VP"),
    **dict.fromkeys(("NOUN", "PROPN", "PRON", "NUM"), "NP"),
    "ADJ": "ADJP",
    "ADV": "ADVP",
    "ADP": "PP",
    "INTJ": "INTJ",
}
# The classes that can head a phrase besides its own.
_ALSO = {"NP": ("DET", "ADJ"), "QP": ("NUM",), "PRT": ("ADP", "ADV", "PART"), "PP": ("SCONJ",)}


def label_for(proposed: Sequence[str], head: str, parts: Collection[str], has_subject: bool) -> str:
    """The first proposed label that fits, or else that of the head's class, or "" for no phrase.

    `head` and `parts` are the classes of the head and of its dependents in the phrase.
    """
    for label in proposed:
        if _fits(label.split("-")[0], head, parts, has_subject):
            return _neutral(label)
    if has_subject:
        return "S"
    if "ADP" in parts and _BY_CLASS.get(head) == "NP":
        return "PP"
    return _BY_CLASS.get(head, "") if parts or head not in ("AUX", "ADP") else ""


def top_label(proposed: str, head: str) -> str:
    """A sentence needs no verb, but one with a verb is a sentence."""
    if proposed in _CLAUSES or _fits(proposed, head, (), has_subject=False):
        return _neutral(proposed)
    return "S" if head in _VERBS else _BY_CLASS.get(head, "S")


def _neutral(label: str) -> str:
    """Inversion is a fact about English."""
    return "S" if label == "SINV" else label


def _fits(label: str, head: str, parts: Collection[str], has_subject: bool) -> bool:
    has_verb = any(tag in _VERBS for tag in (head, *parts))
    if label in _CLAUSES:
        return has_subject or has_verb or head in ("SCONJ", "X", "")
    label = label.removeprefix("WH")
    if label not in (*_BY_CLASS.values(), *_ALSO):
        return True
    if has_subject:
        return False
    if head in ("X", "") or label == _BY_CLASS.get(head):
        return True
    if label == "VP":
        return "AUX" in parts
    if label == "NP" and head == "ADJ":
        return "DET" in parts
    return head in _ALSO.get(label, ()) or (label == "PP" and "ADP" in parts and head not in _VERBS)
