"""The rows that all sentences of a file show, named by what they mean and not by tier ids."""

from collections.abc import Iterable, Sequence
from typing import Literal, get_args

from msgspec import Struct
from msgspec.structs import replace

from xigtedit.model.igt import Metadata, Tier, metas
from xigtedit.model.network import Network
from xigtedit.model.roles import STRUCTURES, Role, Roles, role
from xigtedit.model.tokens import Grain

TYPE = "xigtedit-row"

Level = Literal["sentence", "words", "morphemes", "translation"]


class FileRow(Struct, frozen=True, forbid_unknown_fields=True):
    """Tiers of a `type` that stand `on` the sentence, its words, their morphemes, or the words of
    the translation."""

    on: Level
    type: str
    lang: str = ""
    name: str = ""
    shown: bool = True

    @property
    def meaning(self) -> tuple[str, ...]:
        return self.on, self.type, self.lang, self.name


SENTENCE, WORDS = FileRow("sentence", "phrases", shown=False), FileRow("sentence", "words")
MORPHEMES, GLOSSES = FileRow("words", "morphemes"), FileRow("morphemes", "glosses")
WORD_GLOSSES, TRANSLATION = FileRow("words", "glosses"), FileRow("sentence", "translations")

_DIVISIONS = {Role.PHRASES: SENTENCE, Role.WORDS: WORDS, Role.MORPHEMES: MORPHEMES}
_LEVELS: dict[Grain, Level] = {
    Grain.LINE: "sentence",
    Grain.WORD: "words",
    Grain.MORPHEME: "morphemes",
}
_TYPES = {Role.GLOSSES: "glosses", Role.POS: "pos", Role.TRANSLATIONS: "translations"}


def row_of(tier: Tier, roles: Roles) -> FileRow | None:
    """Source lines and structures are no rows."""
    kind, lang, name = role(tier), tier.attributes.get("lang", ""), tier.attributes.get("name", "")
    if kind in (Role.LINES, *STRUCTURES):
        return None
    if kind is not Role.TRANSLATIONS and roles.of_translation(tier):
        return FileRow("translation", "words" if kind is Role.WORDS else tier.type, shown=False)
    return _DIVISIONS.get(kind) or FileRow(
        _LEVELS[roles.grain(tier)], _TYPES.get(kind, tier.type), lang, name
    )


def chosen_rows(corpus: Metadata) -> list[FileRow]:
    return [
        FileRow(
            on,
            found.get("of", ""),
            found.get("lang", ""),
            found.get("name", ""),
            "hidden" not in found,
        )
        for found in (meta.attributes for meta in metas(corpus) if meta.type == TYPE)
        for on in get_args(Level)
        if on == found.get("on")
    ]


def as_attributes(row: FileRow) -> dict[str, str]:
    written = {"on": row.on, "of": row.type, "lang": row.lang, "name": row.name}
    return {
        name: text
        for name, text in (written | {"hidden": "true" * (not row.shown)}).items()
        if text
    }


def usual_rows(found: Iterable[FileRow]) -> list[FileRow]:
    """For a file that has chosen none: those found in it, and those that glossing a text needs.

    Only one of each of the latter is shown.
    """
    rows = list(dict.fromkeys([SENTENCE, WORDS, *found]))
    kinds = [row.meaning[:2] for row in rows]
    is_by_word = WORD_GLOSSES.meaning[:2] in kinds and MORPHEMES not in rows
    shown = [WORDS]
    for usual in (WORD_GLOSSES, TRANSLATION) if is_by_word else (MORPHEMES, GLOSSES, TRANSLATION):
        if usual.meaning[:2] not in kinds:
            rows.insert(rows.index(shown[-1]) + 1 if usual != TRANSLATION else len(rows), usual)
        shown.append(next(row for row in rows if row.meaning[:2] == usual.meaning[:2]))
    return [replace(row, shown=row in shown) for row in rows]


def numbers_of_rows(network: Network, roles: Roles, rows: Sequence[FileRow]) -> dict[str, int]:
    """For each tier that is one of the rows, its place among them.

    Where nothing fits better, a missing language or name does not count.
    """
    meanings = {row.meaning: number for number, row in enumerate(rows)}
    own = {key: row for key, tier in network.tiers.items() if (row := row_of(tier, roles))}
    numbers = {key: meanings[row.meaning] for key, row in own.items() if row.meaning in meanings}
    for key, row in own.items():
        for number, other in enumerate(rows if key not in numbers else ()):
            is_alike = other.meaning[:2] == row.meaning[:2] and other.name in ("", row.name)
            if is_alike and not (other.lang and row.lang) and number not in numbers.values():
                numbers[key] = number
                break
    return numbers
