"""Where the columns, MISC keys and comments of CoNLL-U are kept in a sentence."""

import re
from functools import lru_cache

from xigtedit.formats.sentence import END, GLOSS, NOTE, POS, SPEAKER, START, TRANSLATION, Field
from xigtedit.model import imported

COLUMNS = ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
ROWS = {
    "lemma": Field("lemma"),
    "upos": POS,
    "xpos": Field(POS.type, name="XPOS"),
    "feats": Field("features"),
    "deps": Field(imported.ENHANCED),
}
# A relation without a head, which can be no arc.
RELATION = Field("relation")
# A key of MISC is the name of a row of this type. Entries that are no plain pair have no name.
MISC = Field("misc")
MORPHEME_KEYS = {"MGloss": GLOSS, "MPos": POS}
# These are known in any case.
KEYS = {key.lower(): key for key in ("Gloss", "MSeg", "SpaceAfter", *MORPHEME_KEYS)}

# A multiword token is kept on its first word, with the number of its words as an attribute.
MULTIWORD, MULTIWORD_SIZE = Field(imported.MULTIWORD), imported.MULTIWORD_SIZE
# The first word's attribute that says how the token's gloss is made of its words' glosses.
MULTIWORD_GLOSS = "multiword-gloss"
# The attribute of a word that has, or lacks, an `MSeg` that only repeats it, unlike most.
STATES_ANALYSIS = "states-analysis"
# An empty node is a word without text. This row has the form that it stands for.
ELIDED = Field("elided")
NODE, SPACE_AFTER = imported.NODE, imported.SPACE_AFTER

# The type of metadata for a comment that is no `key = value`.
COMMENT = "conllu-comment"
ATTRIBUTES = (START, END, SPEAKER, "doc-id")
OWN_KEYS = ("sent_id", "text", "language", "judgment", "global.columns")

_KEYS = {"translation": TRANSLATION, "gloss": GLOSS, "note": NOTE}
_TRANSLATION = re.compile(r"(?:text|translation)[_\[]([a-z]{2,3}(?:-[A-Za-z0-9-]+)?)\]?(?:_(\w+))?")
# These look like the codes of languages, and after `text_` mean something else.
_SPELLINGS = ("ipa", "raw", "old", "tok", "seg", "cyr", "id")


@lru_cache(1024)
def comment_row(key: str) -> Field | None:
    """The row of a sentence that a comment fills. An unusual key is kept as the row's name."""
    found = _TRANSLATION.fullmatch(key.lower())
    if found and (found[1] not in _SPELLINGS or key.lower().startswith("translation")):
        row = TRANSLATION._replace(lang=found[1], name=found[2] or "")
    elif key.lower() in ("english", "text_english", "text[english]"):
        row = TRANSLATION._replace(lang="en")
    elif key.lower().startswith("translation_"):
        row = TRANSLATION._replace(name=key.lower().partition("_")[2])
    else:
        return _KEYS.get(key.lower())
    return row if comment_key(row) == key.lower() else row._replace(name=key)


def comment_key(row: Field) -> str:
    if row.type == TRANSLATION.type and row.name:
        return f"{comment_key(row._replace(name=''))}_{row.name}"
    if row.type == TRANSLATION.type and row.lang:
        if row.lang in _SPELLINGS:
            return f"translation[{row.lang}]"
        return f"text[{row.lang}]" if len(row.lang) == 3 else f"text_{row.lang}"
    return next((key for key, usual in _KEYS.items() if usual.type == row.type), row.type)


@lru_cache(1024)
def misc_row(key: str) -> Field:
    return MISC._replace(name=key)


@lru_cache(1024)
def morpheme_row(key: str) -> Field | None:
    """The row for a key of MISC such as `MGloss`, or `MGloss_es` for a second language."""
    if found := re.fullmatch(r"(MGloss|MPos)(?:_([a-z]{2,3}(?:-[\w-]+)?))?", key):
        return MORPHEME_KEYS[found[1]]._replace(lang=found[2] or "")
    return None


def escaped(value: str) -> str:
    """For MISC. A backslash could not do this, since glosses such as foot\\pl use it."""
    return re.sub(r"&(?=#(38|124);)", "&#38;", value).replace("|", "&#124;")


def unescaped(value: str) -> str:
    return re.sub(r"&#(38|124);", lambda found: chr(int(found[1])), value)
