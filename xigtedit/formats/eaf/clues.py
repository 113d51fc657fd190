"""What a tier's name and content suggest about it."""

import re
import unicodedata
from collections.abc import Callable, Iterable

from xigtedit.formats.eaf.document import Annotation, Tier
from xigtedit.formats.leipzig import divided

PAUSE = "<p:>"

# In order: "morpheme gloss" is a gloss, and "translation notes" are notes.
_NAMES = {
    "aside": r"title|paragraph|gest\w*|gaze|noise|background|topic|episode",
    "note": r"notes?|notas?|nt|nq|cm|cmt|com|comm?ent\w*|kommentar\w*|remar\w+|anm\w*|прим\w*",
    "other": r"cf|hn|type|lemma|lexeme|lx|ph|phon\w*|ipa|graid|refind|isnref|algn|syll\w*"
    r"|participant|speaker|date|dt|translit\w*|punct|tones?|prosod\w+",
    "pos": r"pos|ps|p|rx|msa|cat|categor\w+|class\w*|wortart|part of speech|mc",
    "glosses": r"g|gl|gls|g[enrsfp]|glos\w*|глосс\w*|meaning",
    "translation": r"f|ft\w?|f[enrg]|mft|tl\w?|tf\w?|lit|literal|free|transl\w*|tradu\w+|trad"
    r"|übers\w*|перевод|terjemahan|en|eng|english|spanish|español|french|français|german|deutsch"
    r"|russian|rus|portugu\w+|indonesian",
    "id": r"ref|refs|reference|id|segnum|num|number|nr",
    "morphemes": r"m|mb|mph|mor[pf]\w*|морф\w*",
    "words": r"w|wd|words?|wort|wörter|mots?|palabras?|palavras?|tok|tokens?|слов\w*",
    "sentence": r"t|tx|txt|text\w*|transcri\w+|transkri\w+|utt\w*|sentences?|phrases?|speech|spch"
    r"|orth\w*|äußerung|frase|текст",
}
_FLEX = re.compile(r"(?:.*_)?(phrase|word|morph)-([a-zA-Z]+)(?:-([a-z]{2,3}(?:-[\w-]+)?))?")
_CLASSES = re.compile(
    r"n|v|v[it]|adj|adv|pro|pron|prn|det|dem|num|part|prt|ptcl|conj|prep|post|adp|interj|intj"
    r"|noun|verb|propn|nprop|aux|sfx|pfx|suff?|suffix|prefix|clitic"
)


def stem(tier: Tier) -> str:
    """The name without its speaker, and in FLEx's scheme without level and language."""
    name = tier.name.partition("@")[0] or tier.name
    if found := _FLEX.fullmatch(name):
        return found[2]
    if tier.speaker:
        speaker = re.escape(tier.speaker)
        name = re.sub(rf"^{speaker}[-_ ]+|[-_ ]+{speaker}$", "", name) or name
    return name


def lang(tier: Tier) -> str:
    found = _FLEX.fullmatch(tier.name.partition("@")[0])
    return tier.lang if tier.lang not in ("", "und") else (found and found[3]) or ""


def named(tier: Tier) -> str:
    """The kind of tier that its name, or else the name of its type, suggests."""
    if found := _FLEX.fullmatch(tier.name.partition("@")[0]):
        if found[2] == "txt":
            return {"phrase": "sentence", "word": "words", "morph": "morphemes"}[found[1]]
        if found.group(1, 2) == ("phrase", "gls"):
            return "translation"
        return _suggested(found[2]) or "other"
    return _suggested(stem(tier)) or _suggested(tier.type)


def _suggested(name: str) -> str:
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())
    # A lone letter beside other words is a speaker's initial.
    words = [" ".join(words), *(word for word in words if len(word) > 1)]
    kinds = (k for k, pattern in _NAMES.items() if any(re.fullmatch(pattern, w) for w in words))
    kind = next(kinds, "")
    return "translation" if kind == "glosses" and {"free", "translation"} & set(words) else kind


def share(tier: Tier, test: Callable[[str], object]) -> float:
    values = [value for value in tier.values[:500] if value != PAUSE]
    return sum(bool(test(value)) for value in values) / (len(values) or 1)


def is_running_text(tier: Tier) -> bool:
    return share(tier, lambda value: len(value.split()) > 1) > 0.4


def is_numbering(tier: Tier) -> bool:
    """Labels differ only in their digits, unlike words with tone numbers."""
    patterns = {re.sub(r"\d+", "", value) for value in tier.values}
    if len(tier.values) < 3 and is_running_text(tier):
        return False
    numbered = share(tier, lambda value: re.search(r"^\d|\d\w?$", value)) > 0.9
    return numbered and len(patterns) <= 1 + len(tier.values) / 5


def is_word_classes(tier: Tier) -> bool:
    return (
        share(tier, lambda v: _CLASSES.fullmatch(re.split("[:.( ]", v.strip("-=").lower())[0]))
        > 0.5
    )


def has_affixes(tier: Tier) -> bool:
    return share(tier, lambda v: len(v) > 1 and "-" in hyphenated(v)[0] + hyphenated(v)[-1]) > 0.1


def hyphenated(text: str) -> str:
    """With plain hyphens for the dashes that word processors put between morphemes."""
    return re.sub(r"(?<=\S)[–‐‑]|[–‐‑](?=\S)", "-", text)


def parts(text: str) -> list[str]:
    """What one word's annotation has for each morpheme. A gloss may hold spaces."""
    pieces = divided(re.sub(r"\s+", "\0", hyphenated(text)))
    return [form for p in pieces if (form := p.form.replace("\0", " ").strip())]


def texts(tier: Tier, under: Iterable[Tier]) -> dict[Annotation, list[str]]:
    """A sample of the tier's values, by the annotation above them on one of these tiers."""
    found, tops = dict[Annotation, list[str]](), set(under)
    for annotation in tier.annotations:
        top = next((above for above in annotation.lineage() if above.tier in tops), None)
        if top and annotation.value and (top in found or len(found) < 200):
            found.setdefault(top, []).append(annotation.value)
    return found


def likeness(one: Tier, other: Tier, top: Tier) -> float:
    """From 0 to 1, how far two tiers spell the same thing."""
    ours, theirs = texts(one, [top]), texts(other, [top])
    pairs = [(_trigrams(ours[key]), _trigrams(theirs[key])) for key in ours if key in theirs]
    return 2 * sum(len(a & b) for a, b in pairs) / (sum(len(a) + len(b) for a, b in pairs) or 1)


def _trigrams(values: list[str]) -> set[str]:
    letters = "".join(filter(str.isalpha, unicodedata.normalize("NFD", "".join(values).lower())))
    return {letters[at : at + 3] for at in range(max(1, len(letters) - 2))}


def has_as_many_words(one: Tier, other: Tier, top: Tier) -> bool:
    ours, theirs = texts(one, [top]), texts(other, [top])
    same = [
        len(" ".join(ours[key]).split()) == len(" ".join(theirs[key]).split())
        for key in ours
        if key in theirs
    ]
    return sum(same) > 0.6 * len(same)


def boundaries(tier: Tier, words: Tier | None) -> float:
    """How many morpheme boundaries the tier shows in a word, on average."""
    if words in tier.lineage():
        groups = list(texts(tier, [words] if words else []).values())
    elif words and tier.divides and len(tier.values) > len(words.values) > 0:
        return len(tier.values) / len(words.values) - 1
    else:
        groups = [[word] for value in tier.values[:200] for word in value.split()]
    counts = [sum(len(parts(value)) or 1 for value in group) - 1 for group in groups]
    return sum(counts) / (len(counts) or 1)
