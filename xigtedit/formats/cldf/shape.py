"""The metadata, files and languages of a data set, around its table of examples."""

import base64
import re
import zlib
from collections.abc import Sequence

from msgspec import Struct, field

from xigtedit.formats.sentence import TRANSLATION, Sentence
from xigtedit.formats.source.saving import Saving
from xigtedit.formats.table.cells import LANGUAGE, MORPHEMES, SENTENCE, TEXT, WORDS, Content, about
from xigtedit.formats.table.columns import META
from xigtedit.formats.table.examples import Cell
from xigtedit.formats.table.notation import BLANK
from xigtedit.formats.table.shape import Contents, Place, TableShape
from xigtedit.model.languages import Language

GLOTTOCODE = "glottocode"
PLAIN_ID = re.compile("[A-Za-z0-9_-]+")
LARGEST_FILE = 1 << 22
"""Of those that are kept with the corpus."""

_GLOTTOCODE = re.compile("[a-z0-9]{4}[1-9][0-9]{3}")


class Lect(Struct, omit_defaults=True, array_like=True):
    """A row of the table of languages. `tag` is its code as the language of a translation."""

    id: str
    language: Language
    glottocode: str = ""
    tag: str = ""
    is_new: bool = False


class CldfShape(TableShape):
    """`files` are the other tables and the bibliography, packed, and `left_out` those too large.

    `language_terms` are the CLDF properties of the columns of `languages_file`.
    """

    formats = ("cldf",)

    metadata_file: str = ""
    metadata: str = ""
    metadata_saving: Saving = field(default_factory=Saving)
    examples_file: str = ""
    count: int = 0
    has_plain_ids: bool = True
    has_distinct_ids: bool = True
    files: dict[str, str] = {}
    left_out: list[str] = []
    languages: list[Lect] = []
    languages_file: str = ""
    language_terms: list[str] = []
    language_delimiter: str = ","
    meta_language_column: str = ""

    def _drop_what_follows(self, found: Contents) -> None:
        super()._drop_what_follows(found)
        if self.is_new:  # CLDF requires a text, and its glosses stand under the analyzed words
            found[TEXT] = found[TEXT] or BLANK
            found[MORPHEMES] = found.get(MORPHEMES) or found.get(WORDS, [])

    def _languages(self, sentence: Sentence, found: Contents) -> dict[str, Cell]:
        values: dict[str, Cell] = {}
        spoken = next((place for place in self.columns if place.content == LANGUAGE), None)
        if not spoken or spoken.is_new:
            values = super()._languages(sentence, found)
        else:
            code = str(found.get(about(META, GLOTTOCODE), "")).partition("\n")[0]
            known = any(lect.glottocode == code for lect in self.languages)
            if code := code * bool(known or _GLOTTOCODE.fullmatch(code)):
                del found[about(META, GLOTTOCODE)]
            values[spoken.name] = self._id_of(sentence.language or Language(), code)
        plain = Content(SENTENCE, TRANSLATION)
        free = plain if plain in found else self._first_like(plain, found)
        if self.meta_language_column and free and (tag := free.row.lang):
            own = next((lect.id for lect in self.languages if lect.tag == tag), None)
            values[self.meta_language_column] = own or self._id_of(Language("", tag), tag=tag)
        return values

    def _id_of(self, language: Language, glottocode: str = "", tag: str = "") -> str:
        """A language that the data set lacks is added to it."""
        alike = [lect for lect in self.languages if lect.language == language]
        for lect in alike:
            if lect.glottocode == glottocode:
                return lect.id
        # A new IGT takes its neighbour's language, but none of its other metadata.
        if alike and any(language) and not glottocode and not self.is_new:
            return alike[0].id
        wanted = glottocode or language.code or language.name or "und"
        id_ = free_id(wanted, {lect.id.lower() for lect in self.languages})
        self.languages.append(Lect(id_, language, glottocode, tag, is_new=True))
        return id_

    def _joined(self, places: Sequence[Place], values: Sequence[Cell]) -> list[str]:
        """A column that declares no separator is written as in any table."""
        texts = super()._joined(places, values)
        for at, (place, value) in enumerate(zip(places, values, strict=True)):
            if place.gap and isinstance(value, list):
                texts[at] = place.gap.join(word.replace(place.gap, BLANK) for word in value)
            elif place.gap and isinstance(value, str) and not place.content.is_by_word:
                texts[at] = place.gap.join(re.split("; |\n", value))
        return texts

    def _gap(self, content: Content) -> str:
        return "\t" * content.is_by_word


def free_id(wanted: str, taken: set[str]) -> str:
    """`taken` has small letters, and gets the new one."""
    base = name = re.sub(r"[^A-Za-z0-9_-]+", "_", wanted).strip("_") or "x"
    number = len(taken)
    while name.lower() in taken:
        name = f"{base}_{(number := number + 1)}"
    taken.add(name.lower())
    return name


def packed(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data)).decode()


def unpacked(text: str) -> bytes | None:
    """None if it has been damaged by hand."""
    try:
        unpacker = zlib.decompressobj()
        data = unpacker.decompress(base64.b64decode(text), LARGEST_FILE + 1)
    except (ValueError, zlib.error):
        return None
    return data if unpacker.eof else None
