"""What FLEx's item types and attributes are called in a corpus, and the reverse."""

from functools import lru_cache
from typing import Literal

from xigtedit.formats.sentence import END, GLOSS, NOTE, POS, SPEAKER, START, TRANSLATION, Field
from xigtedit.model import imported
from xigtedit.model.igt import Tier
from xigtedit.model.roles import Role, role

Level = Literal["phrase", "word", "morph"]

# Attributes of a sentence, word or morpheme.
TEXT, MEDIA, PARAGRAPH, PARAGRAPH_GUID = "text", imported.MEDIA, "paragraph", "paragraph-guid"
GUESS_KIND = "guess-kind"
PHRASE_ATTRIBUTES = {"begin-time-offset": START, "end-time-offset": END, "speaker": SPEAKER}
# Items that count or classify, and would only clutter the rows.
BOOKKEEPING = ("number", "typ")

# Types of `<meta>`. Only version 0.1 wrote those of the first line.
DOCUMENT_META, TEXT_META, SYSTEM_META = "flex-document", "interlinear-text", "writing-system"
TERM_META, MILESTONE_META = "item-meaning", "scrmilestone"

FORM_ROLES: dict[Level, str] = {"phrase": "sentence", "word": "words", "morph": "morphemes"}
ORTHOGRAPHY, SEGMENTED = "orthography", "segmented"
LEMMA = Field("lemma")
SPELLING = "form-"
"""Begins the type of an item that is one of several named spellings, such as `form-phono`."""

_FORMS = {"txt", "text", "punct", "orth", "orthography", "form", "transcription", "tx"}
_GLOSSES = {"gls", "gloss", "gl", "ge"}
_TRANSLATIONS = {"lit", "tr", "trans", "translation", "ft", "free", "free-translation"}
_CLASSES = {"pos", "msa", "ps", "cat", "category"}
_PHRASE_ROLES = {
    **dict.fromkeys(_GLOSSES | _TRANSLATIONS, "translation"),
    **dict.fromkeys(("segnum", "number", "ref", "id"), "id"),
    "gloss-line": "glosses",
    "language": "language",
}
_PART_ROLES = {
    **dict.fromkeys(_GLOSSES | {"abbr", "func", "gram"}, "glosses"),
    **dict.fromkeys(_CLASSES, "pos"),
    **dict.fromkeys(BOOKKEEPING, "metadata"),
}
_OTHER_ROLES = {"phrase": "note", "word": "word-field", "morph": "morpheme-field"}
_ROW_TYPES = {
    "cf": LEMMA.type,
    "hn": "homograph",
    "note": NOTE.type,
    "varianttypes": "variant-types",
}
_ITEM_TYPES = {row: item for item, row in _ROW_TYPES.items()} | {
    "variant-types": "variantTypes",
    ORTHOGRAPHY: "txt",
    TRANSLATION.type: "gls",
}
_USUAL_CLASS = {"phrase": "pos", "word": "pos", "morph": "msa"}
_LITERAL, _ESCAPE = "literal", "item-"


def guessed_role(level: Level, type_: str) -> str:
    if type_ in _FORMS or type_.startswith(SPELLING):
        return FORM_ROLES[level]
    return (_PHRASE_ROLES if level == "phrase" else _PART_ROLES).get(type_, _OTHER_ROLES[level])


@lru_cache(1000)
def row_for(level: Level, type_: str, role_: str, lang: str) -> Field:
    """The row for an item of this type, as the file spells it, in this role."""
    key = type_.lower()
    if role_ == "glosses":
        return Field(GLOSS.type, lang)
    if role_ == "pos":
        is_unusual = key in ("pos", "msa") and key != _USUAL_CLASS[level]
        return Field(POS.type, lang, key * is_unusual)
    if role_ == "translation":
        return Field(TRANSLATION.type, lang, _LITERAL * (key == "lit"))
    if role_ == FORM_ROLES[level]:
        return Field(ORTHOGRAPHY, lang, key.removeprefix(SPELLING) * key.startswith(SPELLING))
    if role_ in FORM_ROLES.values():
        return Field(SEGMENTED, lang)
    # A tier of a type such as `words` would be taken for part of the sentence's structure.
    is_taken = role(Tier("", {"type": type_})) is not Role.OTHER
    return Field(_ROW_TYPES.get(key) or _ESCAPE * is_taken + type_, lang)


def item_type(level: Level, row: Field) -> str:
    """The reverse of `row_for`."""
    name = row.name.partition(" ")[0]
    if row.type == GLOSS.type:
        return "gloss-line" if level == "phrase" else "gls"
    if row.type == POS.type:
        return name if name in ("pos", "msa") else _USUAL_CLASS[level]
    if row.type == TRANSLATION.type and name == _LITERAL:
        return "lit"
    return _ITEM_TYPES.get(row.type) or row.type.removeprefix(_ESCAPE) or "note"


def written_gloss(row: Field) -> str:
    """The attribute in which version 0.1 kept a gloss with its separators, as in `=PL`."""
    return "-".join(filter(None, ["written-gloss", "".join(filter(str.isalnum, row.lang))]))
