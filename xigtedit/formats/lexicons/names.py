"""What the name of a dictionary's marker or column says about it."""

import re

from xigtedit.formats.lexicons.lines import RELATIONS, VERNACULAR, Line
from xigtedit.lexicon.entry import UNKNOWN_LANGUAGE
from xigtedit.model.folding import loose
from xigtedit.model.iso639 import language_name, tag_of

_NAMES = {
    "headword": "headword, head word, lexeme, lexeme form, lemma, entry, lexical unit, lex, lx, hw,"
    " lexical item, lexical entry, word, form, morpheme, vernacular, item, term, entrada, lema,"
    " lexema, palabra, palavra, mot, vedette, lemme, entree, stichwort, wort, kata, слово, лексема",
    "citation": "citation, citation form, lc",
    "homograph": "homograph, homograph number, homonym, homonym number, hm, hn, hom",
    "morph-type": "morph type, morpheme type, morphtype, mt",
    "allomorph": "allomorph, variant, variant form, alternate form, alternative form, alt, var,"
    " variante, alomorfo, вариант",
    "subentry": "subentry, sub entry, sub, se",
    "sense": "sense, sense number, sense no, sn",
    "pos": "pos, ps, part of speech, word class, class, category, cat, grammatical category,"
    " lexical category, grammatical info, categoria, categoria gramatical, classe, categorie,"
    " wortart, kelas kata, часть речи",
    "gloss": "gloss, glosses, gl, gls, meaning, translation, trans, equivalent, concept,"
    " glosa, glose,"
    " glosse, significado, traduccion, traducao, traduction, sens, bedeutung, ubersetzung, arti,"
    " terjemahan, перевод, значение, глосса",
    "definition": "definition, def, description, meaning description, definicion, definicao,"
    " definisi, толкование",
    "example": "example, example sentence, ex, sentence, ejemplo, exemplo, exemple, beispiel,"
    " contoh, пример",
    "translation": "example translation, translation example, sentence translation,"
    " example sentence translation, free translation, example meaning, traduccion ejemplo",
    "reference": "example source, example reference, rf",
    "note": "note, comment, remark, nt, nota, commentaire, kommentar, catatan, примечание",
    "relation": "related, see also, see, cross reference, synonym, antonym, main entry",
    "date": "date changed, date modified, modified, dt",
}
_RELATED = {"synonym": "sy", "antonym": "an", "main entry": "mn"}
_LANGUAGES = {"espanol": "es", "castellano": "es", "francais": "fr", "deutsch": "de"}
_LANGUAGES |= {"portugues": "pt", "русскии": "ru", "indonesia": "id", "tok pisin": "tpi"}
_LANGUAGES |= {"eng": "en", "en": "en", "spa": "es", "fra": "fr", "rus": "ru", "ingles": "en"}
_LANGUAGES |= {"es": "es", "sp": "es", "fr": "fr"}
_FILLERS = ("in", "of", "the", "del", "bahasa")
_PARTS = re.compile(r"(.*?)(?: ?\[([\w-]+)\]| ?\(([a-z]{2,3}(?:-[\w-]+)?)\))?(?:: (.+))?", re.S)


def _words(name: str) -> list[str]:
    words = re.findall(r"[^\W\d_]+", loose(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name)))
    return [word for word in words if word not in _FILLERS]


_ROLE_OF = {" ".join(_words(n)): role for role, own in _NAMES.items() for n in own.split(", ")}
_ROLE_OF |= {f"{name}s": role for name, role in _ROLE_OF.items() if len(name) > 3}


def header_for(line: Line) -> str:
    """The name of the column for such a line. `named` reads it."""
    if line.role == "morph-type" and line.name:
        return "Allomorph type"
    title = _TITLES.get(line.role, line.role)
    title = f"entry {title}" if line.level == "entry" else title
    is_unknown = line.language == UNKNOWN_LANGUAGE and line.role in VERNACULAR
    language = f" [{line.language}]" * (bool(line.language) and not is_unknown)
    return title.capitalize() + language + f": {line.name}" * (line.role == "field")


_TITLES = {
    "citation": "citation form",
    "morph-type": "morph type",
    "pos": "part of speech",
    "translation": "example translation",
    "reference": "example source",
    "relation": "related",
    "date": "date changed",
}


def named(name: str) -> Line:
    """A line without its text. It has no role if the name is unknown."""
    parts = _PARTS.fullmatch(" ".join(name.split()))
    assert parts
    words, language = _words(parts[1]), parts[2] or parts[3] or ""
    level = "entry" * (words[:1] == ["entry"] and words[1:] in (["note"], ["related"], ["field"]))
    key = " ".join(words[bool(level) :])
    if key == "field" and parts[4]:
        return Line("field", "", language, parts[4], level)
    if key == "allomorph type":
        return Line("morph-type", name="allomorph")
    if key not in _ROLE_OF and not parts[4]:
        key, language = _without_language(words) or (key, language)
    if parts[4] or key not in _ROLE_OF:
        return Line("", name=name)
    if _ROLE_OF[key] == "relation":
        return Line("relation", "", "", RELATIONS[_RELATED.get(key.rstrip("s"), "cf")], level)
    return Line(_ROLE_OF[key], "", language, name * (_ROLE_OF[key] != "morph-type"), level)


def _without_language(words: list[str]) -> tuple[str, str] | None:
    """For such as `English`, `Gloss (Spanish)` and `Swahili word`."""
    for cut in range(len(words[:5]) + 1):
        for rest, spoken in (words[:cut], words[cut:]), (words[cut:], words[:cut]):
            key = " ".join(rest) or "gloss"
            name = " ".join(spoken)
            is_code = key in ("gloss", "definition") and rest and len(name) < 4 and is_tag(name)
            tag = _LANGUAGES.get(name) or (name if is_code else language_tag(name, not rest))
            if key in _ROLE_OF and tag:
                return key, tag
    return None


def language_tag(name: str, is_major: bool = False) -> str:
    return _LANGUAGES.get(loose(name)) or (tag_of(name, is_major) if len(name) > 2 else "")


def is_tag(text: str) -> bool:
    is_formed = re.fullmatch(r"[a-zA-Z]{2,3}(-\w+)*", text) is not None
    return is_formed and (text.startswith(("q", "und")) or language_name(text) != text)
