"""Guess Universal Dependencies word classes for English words."""

from collections.abc import Sequence

from xigtedit.enrich.english import CLOSED, can_be_verb, lemmas
from xigtedit.enrich.labels import word_forms
from xigtedit.enrich.vocabulary import usual_class
from xigtedit.model.tokens import has_letter

# Where a word is linked to several, the earliest of these gives its class.
_RANKED = "VERB NOUN PROPN ADJ ADV NUM PRON AUX ADP DET SCONJ CCONJ PART INTJ SYM X PUNCT"
UNIVERSAL = _RANKED.split()
# How the tags of the Penn Treebank and of field linguists begin. The first that fits decides.
_BEGINNINGS = """NNP:PROPN NPROP:PROPN PROPER:PROPN NEG:PART NUM:NUM N:NOUN MD:AUX V:VERB JJ:ADJ
    RB:ADV WRB:ADV PRP:PRON WP:PRON EX:PRON PRO:PRON DT:DET WDT:DET PDT:DET INTERJ:INTJ INTR:VERB
    INTERR:PRON IN:ADP RP:ADP CC:CCONJ CONJ:CCONJ CD:NUM TO:PART POST:ADP POSS:PRON POS:PART
    PRT:PART UH:INTJ ADJ:ADJ ADV:ADV PREP:ADP DEM:DET DET:DET ART:DET AUX:AUX COP:AUX COMP:SCONJ
    SUBO:SCONJ COORD:CCONJ PART:PART CARD:NUM"""
_PREFIXES = [pair.split(":") for pair in _BEGINNINGS.split()]

_SUBJECTS = ("i", "he", "she", "we", "they", "you", "who", "s/he")
_POSSESSIVES = ("my", "your", "his", "its", "our", "their", "whose")


def universal(tag: str) -> str:
    """A tag of the Penn Treebank or the like as a universal one; "" if it is unknown."""
    tag = tag.strip().upper()
    if tag in UNIVERSAL:
        return tag
    if tag and not has_letter(tag):
        return "PUNCT"
    return next((name for prefix, name in _PREFIXES if tag.startswith(prefix)), "")


def tag_english(words: Sequence[str], shown: Sequence[str]) -> list[str]:
    """`shown` is the class that the glosses linked to each word show, where they do."""
    forms = [(word_forms(word) or ("",)) for word in words]
    heads = [parts[0] if parts[-1] in CLOSED else parts[-1] for parts in forms]
    tags: list[str] = []
    for at, form in enumerate(heads):
        if not form:
            tags.append("SYM" if has_letter(words[at]) else "PUNCT")
        elif form in CLOSED:
            tags.append(_function_word(heads, tags, shown))
        else:
            tags.append(_open_word(words[at], heads, tags, shown[at]))
    return tags


def _function_word(forms: Sequence[str], tags: Sequence[str], shown: Sequence[str]) -> str:
    at = len(tags)
    form, later = forms[at], forms[at + 1 :]
    following = later[0] if later else ""
    is_open = bool(following) and following not in CLOSED
    before = tags[-1] if tags else ""

    def is_verb(offset: int) -> bool:
        word = forms[offset]
        return bool(word) and word not in CLOSED and "VERB" in (shown[offset], usual_class(word))

    if form == "to":
        # A singular noun would have an article, unless its gloss has a case.
        is_bare = is_open and lemmas(following) == {following} and shown[at + 1] != "NOUN"
        is_infinitive = is_bare and (is_verb(at + 1) or can_be_verb(following))
        return "PART" if is_infinitive or following in ("be", "have", "do") else "ADP"
    if form == "that" and before in ("VERB", "ADJ") and len(later) > 1:
        return "SCONJ"
    if form in ("this", "that", "these", "those", "which", "some", "all", "both"):
        is_modifier = (is_open and not is_verb(at + 1)) or CLOSED.get(following) in ("NUM", "DET")
        return "DET" if is_modifier and not (form == "that" and before == "NOUN") else "PRON"
    if form == "'s" and at and CLOSED.get(forms[at - 1]) in ("PRON", "ADV", "DET"):
        return "AUX"
    if form == "one" and at and forms[at - 1] in ("no", "any", "every", "each", "only"):
        return "PRON"
    if form == "there" and following and ("be" in lemmas(following)):
        return "PRON"
    if form in ("have", "has", "had", "having", "do", "does", "did"):
        helps = following in ("not", "n't", "been") or (form[0] == "d" and _is_question(forms, at))
        stop = next((n for n in range(at + 1, len(forms)) if forms[n] in ("to", "that", "and")), 99)
        has_verb = any(map(is_verb, range(at + 1, min(at + 5, len(forms), stop))))
        return "AUX" if helps or has_verb else "VERB"
    if CLOSED[form] in ("AUX", "ADV") and at and forms[at - 1] in ("the", "a", *_POSSESSIVES):
        return "ADV" if is_open and CLOSED[form] == "ADV" else "NOUN"
    return CLOSED[form]


def _open_word(word: str, forms: Sequence[str], tags: Sequence[str], shown: str) -> str:
    at = len(tags)
    form, following = forms[at], "".join(forms[at + 1 : at + 2])
    # An adverb or “not” does not change what can follow.
    back = next((n for n in reversed(range(at)) if not _is_aside(forms[n], tags[n])), None)
    previous, before = ("", "") if back is None else (forms[back], tags[back])
    shape = usual_class(form)
    if word[:1].isupper() and not word.isupper():
        if (at and before != "PUNCT") or not (shape or shown == "VERB" or _is_common(form)):
            return "PROPN"
    if shape in ("NUM", "ADV", "ADJ"):
        return shape
    if before in ("DET", "ADJ", "NUM") or previous in _POSSESSIVES or previous == "'s":
        is_modifier = form.endswith("ed") and following and following not in CLOSED
        if not (shape and before in ("AUX", "NUM")):
            return "ADJ" if is_modifier else "NOUN"
    if before == "AUX" and "be" in lemmas(previous):
        return "VERB" if shape else "NOUN" if form.endswith("s") or shown == "NOUN" else "ADJ"
    if shown or shape:
        return shown or shape
    if previous in _SUBJECTS or before == "AUX" or (previous, before) == ("to", "PART"):
        return "VERB"
    has_object = CLOSED.get(following) in ("DET", "PRON")
    if before in ("NOUN", "PROPN", "PRON") and any(map(can_be_verb, lemmas(form))):
        # A clause needs a verb, and so does an auxiliary.
        marks = (n for n in reversed(range(at)) if tags[n] in ("VERB", "AUX", "SCONJ"))
        last = next(marks, None)
        if last is None or tags[last] == "SCONJ":
            is_last = not following or following in CLOSED
            return "VERB" if is_last or form.endswith("s") else "NOUN"
        if tags[last] == "AUX" and "be" not in lemmas(forms[last]) and not form.endswith("s"):
            return "VERB"
    return "VERB" if has_object and (not at or previous == "to") else "NOUN"


def _is_question(forms: Sequence[str], at: int) -> bool:
    """Whether an auxiliary here would stand before its subject."""
    asks = not at or forms[0].startswith(("wh", "how"))
    return len(forms) > at + 2 and (asks or forms[at + 1] in _SUBJECTS)


def _is_aside(form: str, tag: str) -> bool:
    return tag == "ADV" or form in ("not", "n't")


def _is_common(form: str) -> bool:
    """Whether a capital is only that of the sentence. A plural is seldom a name."""
    return len(lemmas(form)) > 1 and not form.endswith(("a", "i"))
