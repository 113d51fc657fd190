"""Read a gloss as pieces, and say what its grammatical labels stand for in English."""

import re
from functools import lru_cache
from typing import NamedTuple

from xigtedit.enrich.english import CLOSED, clitic_start, plain
from xigtedit.model.abbreviations import STANDARD


def table(text: str) -> dict[str, tuple[str, ...]]:
    rows = (row.split(":") for row in text.split(";"))
    return {name: tuple(words.split()) for names, words in rows for name in names.split()}


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


PRONOUNS = table(
    """1sg: i me my mine myself; 1pl: we us our ours ourselves;
    2sg: you your yours yourself; 2pl: you your yours yourselves;
    3sgm: he him his himself; 3sgf: she her hers herself; 3sgn: it its itself;
    3pl: they them their theirs themselves"""
)
# Words that a label may be translated by wherever it stands.
WORDS = table(
    """neg proh: not n't no never cannot; refl: myself yourself himself herself itself ourselves
    yourselves themselves; recp recip: each other; caus cause: make made makes making let cause
    caused; des desid: want wants wanted"""
)
# Words that translate a label only where it has a gloss to itself. The rest of “house-LOC” is
# not translated by “in”, so a link to all of it would mislead.
OWN_WORDS = table(
    """def: the; det art: the a an; indf indef: a an; dem prox dist: this that these those;
    comp: that whether if; rel: who which that whom; conj: and; cop: is are was were am be been;
    fut: will 'll shall wo; cond: if would; inf: to; loc: in at on; dat: to for; all dir: to into;
    abl: from; ins inst instr: with by; com: with; ben: for; gen poss: of 's; purp: to;
    wh: who what which where when how why"""
)
# The forms of a pronoun that go with a label beside the person.
FORMS = table(
    """sbj subj nom erg: i you he she it we they; obj acc dat: me you him her it us them;
    poss gen: my your his her its our their"""
)
VERBAL = _set(
    """pst past prs pres fut npst nonpast aor pfv perf prf ipfv impf imperf prog hab imp sbjv
    subjunctive ind indic irr real cond opt inf ptcp ger cvb pass caus appl antip tr intr compl
    dur incep inch des desid evid tns asp pret impfv imperfect cont iter pot juss hort rep
    nfut plup av pv tam vbz vblz"""
)
CORE_CASES = _set("nom acc erg abs dat")
CASES = CORE_CASES | _set(
    "gen loc abl all ins inst instr com obl voc ben ill iness ela lat ess ade perl prol equ"
)
NOMINALIZING = _set("nmlz nmz nzr vn vnoun")
NOMINAL = _set("poss def indf indef dim clf")
_OTHER = _set(
    "sg pl du sing plur plural masc fem neut emph prt part pro subj obv anim inan quot subr subord"
)
KNOWN = {
    *map(str.lower, STANDARD),
    *VERBAL,
    *CASES,
    *NOMINALIZING,
    *NOMINAL,
    *_OTHER,
    *WORDS,
    *OWN_WORDS,
}
_ALSO_WORDS = _set("a all art top pass past real ill dim sing part cause cop imp ben dist pot rep")

# What marks who is who, as in “his₁ dog”.
_INDEX = re.compile(r"(?<=[a-z]{2})(?:\d|[₀-₉ᵢⱼ¼-¾])(?='|$)")
_PIECE = re.compile(r"[^\W_]+(?:['’][^\W_]+)*")
# A loose accent would cut a word in two, and “whoDAT” is two pieces.
_ACCENTS, _FUSED = re.compile("[\u0300-\u036f]"), re.compile(r"(?<=[a-z]{2})(?=[A-Z]{2})")
_SMALL_CAPITALS = str.maketrans("ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡʏᴢ", "ABCDEFGHIJKLMNOPQRSTUVWYZ")
_PERSON = re.compile(
    r"(?<![^\W_])[aeps]?([123])(?!\d)[._:/ -]?(?:(masc|fem|m|f)[._:]?)?(sg|pl|du|sing|s|p|d)?"
    r"(?:[._:]?(masc|fem|m|f)(?![a-z]))?"
)


class Piece(NamedTuple):
    form: str
    is_label: bool


@lru_cache(maxsize=20_000)
def pieces(gloss: str) -> tuple[Piece, ...]:
    """“get.up-PST” is two words and a label. Many authors write labels in small letters."""
    found: list[Piece] = []
    gloss = gloss.translate(_SMALL_CAPITALS)
    texts = _PIECE.findall(_FUSED.sub(".", _ACCENTS.sub("", gloss)))
    has_word = any(text.isalpha() and text.islower() and text not in KNOWN for text in texts)
    for text in texts:
        form = plain(text)
        is_capital = text.isupper() and text != "I" and not (text == gloss and form in CLOSED)
        is_numbered = form[0] in "123" and not form[1:2].isdigit()
        is_known = form in KNOWN and form not in _ALSO_WORDS
        # “Obv” in “dog-Obv” is an author's own label, but “Mary” in “Mary-acc” is a name.
        is_own = text[0].isupper() and (has_word or bool(found)) and form not in CLOSED
        found.append(Piece(form, is_capital or is_numbered or is_known or is_own))
    return tuple(found)


@lru_cache(maxsize=20_000)
def word_forms(word: str) -> tuple[str, ...]:
    """The plain words within one token, such as “well-known” or “didn't”."""
    whole = _INDEX.sub("", plain(word))
    if whole in CLOSED:
        return (whole,)
    forms: list[str] = []
    for form, _ in pieces(whole):
        at = clitic_start(form)
        forms += [form[:at], form[at:]] if at else [form]
    return tuple(forms)


def is_person(form: str) -> bool:
    return "1" in form or "2" in form or "3" in form


def is_surely_label(form: str) -> bool:
    """Others in capitals may be words, as all are in the glosses of a sign language."""
    return len(form) < 3 or form in KNOWN or not form.isalpha()


@lru_cache(maxsize=20_000)
def pronouns(gloss: str) -> tuple[tuple[str, ...], ...]:
    """For each person that a gloss marks, the pronouns that fit it."""
    found = []
    for person, before, number, after in _PERSON.findall(gloss.lower()):
        numbers = ("sg", "pl") if not number else ("sg",) if number[0] == "s" else ("pl",)
        wanted = tuple(person + number for number in numbers)
        gender = (before or after)[:1]
        found.append(
            tuple(
                word
                for name, words in PRONOUNS.items()
                if name.startswith(wanted) and (not gender or name[3:] in ("", gender))
                for word in words
            )
        )
    return tuple(found)
