"""Where the text of a tier belongs in a sentence, and the linguistic type that says so."""

import re
from typing import NamedTuple

from xigtedit.formats.sentence import Field

SENTENCE, WORD, MORPHEME = "sentence", "word", "morpheme"
# Marks before a row's type: it is an attribute of its unit, or an entry of its metadata.
ATTRIBUTE, META = "@", "#"
# The linguistic type of a tier that belongs to no sentence.
INDEPENDENT = "independent"
# A linguistic type has one constraint, so a row with times of its own needs another.
TIMED, TIMED_WITHIN = " (timed)", " (timed within)"


class Row(NamedTuple):
    level: str
    field: Field

    @property
    def type(self) -> str:
        """Such as `word/pos`. As a linguistic type, it spares the next import any guessing."""
        return "/".join(filter(None, [self.level, self.field.type, self.field.name]))


REF, TEXT = Row(SENTENCE, Field("id")), Row(SENTENCE, Field("phrases"))
WORDS, MORPHEMES = Row(WORD, Field("words")), Row(MORPHEME, Field("morphemes"))
MAIN_ROWS = {"id": REF, "sentence": TEXT, "words": WORDS, "morphemes": MORPHEMES}
OTHER_ROLES = {SENTENCE: "note", WORD: "word-field", MORPHEME: "morpheme-field"}
ROW_TYPES = {"glosses": "glosses", "pos": "pos", "translation": "translations"}


def declared(type_: str, lang: str = "") -> Row | None:
    """The reverse of `Row.type`."""
    type_ = type_.removesuffix(TIMED).removesuffix(TIMED_WITHIN)
    found = re.fullmatch(r"(sentence|word|morpheme)/([^/]+)(?:/(.+))?", type_)
    return Row(found[1], Field(found[2], lang, found[3] or "")) if found else None


def role_of(row: Row) -> str:
    roles = {known.type: role for role, known in MAIN_ROWS.items()}
    by_type = {type_: role for role, type_ in ROW_TYPES.items()} | {"@language": "language"}
    is_about = row.field.type[0] == META or (row.field.type[0], row.level) == (ATTRIBUTE, SENTENCE)
    other = "metadata" if is_about else OTHER_ROLES[row.level]
    return roles.get(row.type) or by_type.get(row.field.type, other)
