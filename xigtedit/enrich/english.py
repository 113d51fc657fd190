"""What the steps know of English: its function words, and how its words inflect."""

import re
from collections.abc import Sequence
from functools import lru_cache

from xigtedit.model.folding import loose

# A word that has several classes stands under its commonest; the tagger looks at its neighbours.
_CLOSED = {
    "DET": """a an the this that these those every each some any no another either neither both
        all which whichever such""",
    "PRON": """i me my mine myself you your yours yourself yourselves he him his himself she her
        hers herself it its itself we us our ours ourselves they them their theirs themselves
        oneself who whom whose what whoever whatever someone somebody something anyone anybody
        anything everyone everybody everything nobody nothing none s/he thou thee""",
    "AUX": """be am is are was were been being have has had having do does did will would shall
        should can could may might must ought cannot ca wo 'll 'd 've 're 'm""",
    "ADP": """of in on at by for with from into onto about above across after against along among
        around before behind below beneath beside besides
        between beyond despite down during except
        inside near off out outside over per through throughout toward towards under underneath
        up upon via within without""",
    "CCONJ": "and or but nor",
    "SCONJ": "because if whether although though unless while whereas since until till as than",
    "PART": "to not n't 's",
    "ADV": """here there now then very too also only just even still yet already again always
        never often sometimes soon ever almost quite rather away back together so thus maybe
        perhaps when where why how whenever wherever once twice ago well more most however
        seldom somehow moreover anywhere everywhere nowhere somewhere
        indeed else instead far yesterday today tomorrow tonight""",
    "NUM": """zero one two three four five six seven eight nine ten eleven twelve thirteen
        fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty
        seventy eighty ninety hundred thousand million""",
    "INTJ": "yes oh hey hello please okay",
}
CLOSED = {word: tag for tag, words in _CLOSED.items() for word in words.split()}

# The forms that a dictionary leaves alone, since each is also a word in its own right.
_ALSO = """left:leave felt:feel shot:shoot bit:bite thought:think rose:rise wound:wind
    drunk:drink lay:lie ground:grind bore:bear born:bear people:person lives:life leaves:leaf
    's:be 're:be 'm:be 've:have 'll:will wo:will ca:can cannot:can 'd:would n't:not an:a"""
_LEMMAS = dict(pair.split(":") for pair in _ALSO.split())

_CLITIC = re.compile(r"(?<=\w)(n['’]t|['’](s|ll|d|ve|re|m))$|(?<=^can)not$", re.IGNORECASE)
_ENDING = re.compile(r"(?<=\w{3})(ing|ed|ly|(?<!s)s)$")

# The commonest short words of other languages in which grammars are written.
_FOREIGN = """el los las una del que por para con es está y se su al lo la le les des une est et
    il elle je nous vous dans pas du au qui ne un de en der das ein eine und ist nicht ich sie
    er den dem mit zu het een niet ik não uma ele ela os em um da che di è gli yang dan itu
    saya dia tidak"""
_FOREIGN_WORDS = frozenset(_FOREIGN.split())


def plain(word: str) -> str:
    return loose(word).replace("’", "'")


def clitic_start(word: str) -> int | None:
    """Where the second word of “didn't” or “John's” begins."""
    return found.start() if (found := _CLITIC.search(word)) else None


@lru_cache(maxsize=20_000)
def lemmas(word: str) -> frozenset[str]:
    """A plain word, and the words that it may be a form of."""
    if not (word.isascii() and word.isalpha()) or CLOSED.get(word, "AUX") != "AUX":
        return frozenset({word, _LEMMAS.get(word, word)})
    # Its dictionary takes a third of a second to load, which other commands should not pay.
    from simplemma import lemmatize

    return frozenset({word, _LEMMAS.get(word, word), lemmatize(word, "en").lower()})


@lru_cache(maxsize=20_000)
def can_be_verb(word: str) -> bool:
    """Whether the dictionary has a form in -ed for a plain word."""
    forms = (word + "ed", word + "d", word[:-1] + "ied", word + word[-1:] + "ed")
    return any(word in lemmas(form) for form in forms)


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    """What “carry”, “carries” and “carried” share. It needs no dictionary."""
    if word in CLOSED:
        return word
    word = re.sub(r"(?<=\w{3})e$", "", _ENDING.sub("", word))
    return re.sub(r"(?<=\w{2})y$", "i", re.sub(r"(?<=\w\w)(\w)\1$", r"\1", word))


@lru_cache(maxsize=20_000)
def is_word(word: str) -> bool:
    from simplemma import is_known

    return word in CLOSED or (word.isalpha() and is_known(word, "en"))


def is_clearly_foreign(words: Sequence[str]) -> bool:
    """Whether plain words cannot be English. A sentence of names, or a terse one, can."""
    letters = "".join(filter(str.isalpha, "".join(words)))
    if 2 * sum(letter > "\u036f" for letter in letters) > len(letters):
        return True
    # These are common words in other languages too.
    native = sum(w in CLOSED and w not in ("a", "no", "me", "in", "an", "as", "do") for w in words)
    foreign = [word for word in words if word in _FOREIGN_WORDS]
    if len(foreign) > 2 * native + 1:
        return True
    if native or len(words) < 3:
        return False
    from simplemma import is_known

    known = sum(word.isalpha() and is_known(word, "en") for word in words if word not in foreign)
    return known < (0.6 if foreign else 0.25) * len(words) and (bool(foreign) or len(words) > 4)
