"""Parse English words with spaCy, which is imported only here and only when it is needed."""

import os
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from xigtedit.enrich.trees.arcs import ROOT
from xigtedit.errors import Refusal

SETTING = "XIGTEDIT_SPACY_MODEL"

_GET_MODEL = "run `python -m spacy download en_core_web_sm`"
_COPULAS = ("be", "am", "is", "are", "was", "were", "been", "being", "'s", "'m", "'re")
_PREDICATES = ("acomp", "attr")


class Analysis(NamedTuple):
    """For each word the number of its head or ROOT, its relation to that, and its class."""

    heads: list[int]
    labels: list[str]
    tags: list[str]


@lru_cache(maxsize=2)
def _pipeline(setting: str) -> Any:
    """The pipeline, or else why there is none, so that a failure is not met anew for each IGT."""
    try:
        import spacy
    except ImportError:
        return (
            "parsing needs spaCy, which is not installed; "
            f"install XigtEdit with its extra `parse`, then {_GET_MODEL}"
        )
    from importlib.metadata import entry_points  # it would slow the start of every command

    installed = sorted(e.name for e in entry_points(group="spacy_models") if e.name[:3] == "en_")
    if not (name := setting or next(iter(installed), "")):
        return f"parsing needs an English pipeline for spaCy, and none is installed; {_GET_MODEL}"
    advice = f"name another in {SETTING}, or leave that empty and {_GET_MODEL}"
    try:
        pipeline = spacy.load(name, exclude=["ner", "lemmatizer"])
    except (OSError, ValueError, ImportError):
        return f"spaCy cannot load the pipeline “{name}”; {advice}"
    if pipeline.lang != "en" or "parser" not in pipeline.pipe_names:
        return f"the pipeline “{name}” has no parser for English; {advice}"
    return pipeline


def analyse(words: Sequence[str]) -> Analysis:
    """There is a root for each sentence that the parser finds."""
    if isinstance(pipeline := _pipeline(setting := os.environ.get(SETTING, "").strip()), str):
        raise Refusal(pipeline)
    heads, labels, tags = map(list, _parsed(setting, tuple(words)))
    found = Analysis(heads, labels, tags)
    _mark_speech(found, words)
    _demote_copulas(found, words)
    _head_by_last_conjunct(found)
    return found


# Tagging and parsing ask for the same sentences in turn.
@lru_cache(maxsize=16)
def _parsed(setting: str, words: tuple[str, ...]) -> tuple[tuple[Any, ...], ...]:
    from spacy.tokens import Doc

    pipeline = _pipeline(setting)
    # Else its table of strings would grow with the corpus.
    with pipeline.memory_zone():
        doc = pipeline(Doc(pipeline.vocab, words=list(words), sent_starts=_starts(words)))
        rows = [(ROOT if t.head.i == t.i else t.head.i, t.dep_.lower(), t.pos_) for t in doc]
    return tuple(zip(*rows, strict=True))


def _starts(words: Sequence[str]) -> list[int | None]:
    """A sentence can begin only after a stop. There it is left to the parser (None)."""
    stops = (".", "?", "!", "...", '"', ")")
    return [True, *(None if word in stops else False for word in words[:-1])]


def _promote(found: Analysis, child: int, label: str, moving: Sequence[int]) -> None:
    """Put a word in its head's place, with the head and these others under it."""
    heads, labels, _ = found
    old = heads[child]
    heads[child], labels[child] = heads[old], labels[old]
    heads[old], labels[old] = child, label
    for word in moving:
        if word != child:
            heads[word] = child


def _children(found: Analysis, head: int) -> list[int]:
    return [word for word, above in enumerate(found.heads) if above == head]


def _mark_speech(found: Analysis, words: Sequence[str]) -> None:
    """Only punctuation tells direct speech from another clause, and the tiers have none."""
    for clause, label in enumerate(found.labels):
        if label == "ccomp" and (verb := found.heads[clause]) != ROOT:
            low, high = sorted((clause, verb))
            marks = {words[at] for at in range(low, high) if found.tags[at] == "PUNCT"}
            is_set_off = clause > verb and words[verb + 1] in (",", ":")
            has_mark = any(found.labels[child] == "mark" for child in _children(found, clause))
            if ('"' in marks or is_set_off) and not has_mark:
                found.labels[clause] = "ccomp:speech"


def _demote_copulas(found: Analysis, words: Sequence[str]) -> None:
    """The predicate heads its clause, since so many languages have no word for “is”."""
    for verb, word in enumerate(words):
        if word.lower() in _COPULAS:
            below = _children(found, verb)
            predicates = [child for child in below if found.labels[child] in _PREDICATES]
            if predicates and not any(found.labels[child] == "expl" for child in below):
                _promote(found, predicates[-1], "cop", below)


def _head_by_last_conjunct(found: Analysis) -> None:
    """As in ODIN's enriched IGT. The parser chains each conjunct to the one before."""
    earlier: set[int] = set()
    for word in range(len(found.heads)):
        first = found.heads[word]
        if found.labels[word] == "conj" and ROOT < first < word:
            has_subject = any("subj" in found.labels[child] for child in _children(found, word))
            shared = [
                child
                for child in _children(found, first)
                if child in earlier
                or found.labels[child] in ("cc", "preconj")
                or (child > first and found.labels[child] == "punct")
                or ("subj" in found.labels[child] and not has_subject)
                or child > word
            ]
            _promote(found, word, "conj", shared)
            earlier.add(first)
