"""Guess the classes of a sentence's source words from their glosses, links and neighbours."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from rapidfuzz.distance import OSA

from xigtedit.enrich import labels
from xigtedit.enrich.english import CLOSED, can_be_verb, lemmas, plain
from xigtedit.enrich.reading import PERSON, Reading, read
from xigtedit.enrich.usage import UNKNOWN, Usage, clues
from xigtedit.enrich.vocabulary import usual_class
from xigtedit.enrich.word_classes import UNIVERSAL
from xigtedit.model.tokens import has_letter

CONTENT = ("NOUN", "VERB", "PROPN", "ADJ", "ADV", "NUM", "INTJ")

# The class of a word that is glossed by labels alone. The first row that has one of them decides.
_BY_LABEL = labels.table(
    """INTJ: intj interj excl exclam fill filler hes hesit; PROPN: pn propn name npr;
    ADV: adv ideo ideoph idph; AUX: aux cop; VERB: exist exis; PRON: pro pron refl recp recip wh;
    DET: det art def indf indef spec; SCONJ: comp rel quot cit sub subr subord cond purp;
    CCONJ: conj cconj coord seq disj; ADP: prep adp postp p; NOUN: nmlz nmz nzr clf cl; NUM: num;
    X: x xx xxx"""
)
_POINTING = {"dem", "prox", "med", "dist", "anaph", "this", "that", "these", "those"}
_PLACES = {"loc", "all", "abl", "dir", "adv"}
# As glosses, these have other classes than they mostly have in English.
_AS_GLOSS = {"to": "ADP", "'s": "ADP", "like": "ADP", "well": "PART", "no": "PART", "self": "PRON"}
_AS_GLOSS |= dict.fromkeys(("have", "has", "had", "having", "do", "doing", "done"), "VERB")
_AS_GLOSS |= dict.fromkeys(("up", "down", "out", "off"), "ADV")
# IND is also short for “indefinite”, and so on.
_ALSO_NOMINAL = {"ind", "imp", "cont", "av", "rep", "compl"}
_CLUE_WEIGHTS = {"=": 3.0, "-": 2.0, "<": 2.0, ">": 2.0}


class Word(NamedTuple):
    """`linked` has the classes of the translation's words that a source word is linked to, and
    `given` its own, where that is known."""

    form: str
    gloss: str
    linked: Sequence[str] = ()
    given: str = ""


def tag_source(words: Sequence[Word], usage: Usage = UNKNOWN) -> list[str]:
    """A class for each word; "" where nothing shows one."""
    words = [w._replace(gloss=w.gloss or usage.glosses.get(plain(w.form), "")) for w in words]
    readings = [read(word.gloss) for word in words]
    tags = []
    for at, (word, reading) in enumerate(zip(words, readings, strict=True)):
        if word.given or not has_letter(word.form):
            tags.append(word.given or "PUNCT" * bool(word.form.strip()))
        elif _is_own_label(word, reading, usage):
            tags.append(_by_labels(word, read(word.gloss.upper())))
        elif reading.content and reading.key not in _AS_GLOSS:
            votes = _votes(word, reading)
            for clue in clues(readings, at):
                for tag, share in usage.classes.get(clue, {}).items():
                    votes[tag] += _CLUE_WEIGHTS[clue[0]] * share
            tags.append(max(CONTENT, key=votes.__getitem__))
        else:
            tags.append(
                _function_word(word, reading) if reading.words else _by_labels(word, reading)
            )
    return [
        words[at].given or _in_context(words[at], readings[at], tags, at, usage)
        for at in range(len(words))
    ]


def looks_like_name(word: Word) -> bool:
    """Whether a gloss has a capital, and is no English word that begins a sentence."""
    found = labels.pieces(word.gloss)
    if not (found and word.gloss[0].isupper()) or found[0].is_label or not read(word.gloss).words:
        return False
    return found[0].form not in CLOSED and not usual_class(found[0].form)


def _repeats_form(word: Word, reading: Reading) -> bool:
    """A name is glossed by itself."""
    stem = reading.words[0]
    return OSA.normalized_similarity(plain(word.form)[: len(stem) + 1], stem) >= 0.5


def _is_own_label(word: Word, reading: Reading, usage: Usage) -> bool:
    """Some authors give a label one capital, as a name has, or none."""
    is_suspect = bool(reading.words) and reading.key in usage.untranslated
    return is_suspect and not _repeats_form(word, reading)


def _lexical_class(words: Sequence[str]) -> str:
    """The class of the English words of a gloss, such as “go out” or “elder brother”, or ""."""
    first, *rest = words
    if not rest:
        return usual_class(first)
    if CLOSED.get(first) == "AUX" or usual_class(first) == "VERB":
        return "VERB"
    if first == "to" or first in labels.FORMS["sbj"]:
        return "VERB" if _lexical_class(rest) == "VERB" or can_be_verb(rest[0]) else ""
    if CLOSED.get(rest[-1]) == "ADP" and rest[-1] != "of" and first not in CLOSED:
        return "VERB" if can_be_verb(first) else usual_class(first)
    if rest[-1] in CLOSED:
        return "ADV" if first == "like" or CLOSED[rest[-1]] == "ADV" else usual_class(first)
    return usual_class(rest[-1]) or "NOUN"


def _votes(word: Word, reading: Reading) -> dict[str, float]:
    votes: dict[str, float] = defaultdict(float, NOUN=0.8)
    votes[_lexical_class(reading.words)] += 2.5
    votes["VERB"] += 0.4 * can_be_verb(reading.content[0])
    if linked := [tag for tag in word.linked if tag in CONTENT]:
        tag = min(linked, key=UNIVERSAL.index)
        # The parser takes any word that it does not know for a name.
        is_doubtful = tag == "PROPN" and word.gloss[:1].islower() and len(reading.words) == 1
        votes["NOUN" if is_doubtful else tag] += 2.2
    for tag in ("ADJ", "ADV"):
        votes[tag] += 4.0 * any(label.startswith(tag.lower()) for label in reading.labels)
    if looks_like_name(word):
        votes["PROPN"] += 4.0 if _repeats_form(word, reading) else 1.5
    if reading.inflection == "VERB":
        votes["VERB"] += 5.0 if reading.labels & labels.VERBAL - _ALSO_NOMINAL else 1.5
    elif reading.inflection:
        votes["VERB"] -= 2.5
        votes["ADV"] -= 1.0
    elif PERSON in reading.labels:
        votes["VERB"] += 1.5
    return votes


def sure_class(word: Word) -> str:
    """The class of a content word, if its own gloss and links leave little doubt; else ""."""
    reading = read(word.gloss)
    if not reading.content:
        return ""
    votes = _votes(word, reading)
    second, best = sorted(CONTENT, key=votes.__getitem__)[-2:]
    return best if votes[best] - votes[second] >= 1.5 else ""


def _function_word(word: Word, reading: Reading) -> str:
    tags = [_AS_GLOSS.get(form) or CLOSED[form] for form in reading.words]
    tag = min(tags, key=UNIVERSAL.index)
    if "AUX" in tags and tag != "VERB":
        return "VERB" if {"ADV", "ADP", "NUM"}.intersection(tags) else "AUX"
    if reading.inflection == "VERB" and tag not in ("PRON", "SCONJ", "DET"):
        return "VERB"
    if tags == ["DET", "NUM"]:
        return "PRON"
    if reading.key == "like" and "VERB" in word.linked:
        return "VERB"
    if tags == ["ADP", "DET"]:
        return "ADP"
    # English tells these apart by their place, and so may the source.
    is_either = tag in ("ADP", "SCONJ") or reading.key in ("that", "no")
    fitting = (other for other in word.linked if other in ("ADP", "SCONJ", "INTJ", "PART"))
    return next(fitting, tag) if is_either else tag


def _by_labels(word: Word, reading: Reading) -> str:
    found = reading.labels
    if not found:
        return min(filter(None, word.linked), key=UNIVERSAL.index, default="")
    # Capitals may be a word, as all glosses of a sign language are.
    if not found & labels.KNOWN and PERSON not in found:
        if linked := [tag for tag in word.linked if tag in CONTENT]:
            return min(linked, key=UNIVERSAL.index)
    if PERSON in found:
        is_verbal = found & labels.VERBAL or found & {"aux", "cop", "neg"}
        return "AUX" if is_verbal else "NUM" if "NUM" in word.linked else "PRON"
    if found & _POINTING and not found & labels.VERBAL:
        return "ADV" if found & _PLACES else "DET"
    if named := next((tag for tag, names in _BY_LABEL.items() if found.intersection(names)), ""):
        return named
    if found & labels.VERBAL:
        return "AUX"
    if found & labels.CASES or "poss" in found:
        return "ADP"
    return "DET" if found <= {"pl", "plur", "du"} else "PART"


def _in_context(word: Word, reading: Reading, tags: Sequence[str], at: int, usage: Usage) -> str:
    """A determiner without a noun is a pronoun, and “have” beside a verb may be an auxiliary."""
    tag = tags[at]
    if tag == "DET":
        side = usage.sides.get("DET", 0.0)
        for step in (1,) if side > 0.3 else (-1,) if side < -0.3 else (1, -1):
            beyond = tags[at + 1 :] if step > 0 else tags[:at][::-1]
            if next((t for t in beyond if t not in ("ADJ", "NUM", "DET")), "") in ("NOUN", "PROPN"):
                return tag
        is_article = reading.key in ("the", "a", "an") or reading.labels & {"art", "def", "det"}
        return tag if is_article or "DET" in word.linked else "PRON"
    if tag == "VERB" and reading.words and lemmas(reading.words[0]) & {"do", "have"}:
        return "AUX" if "AUX" in word.linked and tags.count("VERB") > 1 else tag
    return tag
