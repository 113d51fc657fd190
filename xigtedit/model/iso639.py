"""Look up languages in ISO 639-3."""

from functools import cache

from xigtedit.model.folding import loose
from xigtedit.model.languages import Language


@cache
def _languages() -> list[tuple[str, Language]]:
    from iso639 import iter_langs  # slow to import, and seldom needed

    return [
        (loose(" ".join([lang.name, *lang.other_names()])), Language(lang.name, lang.pt3))
        for lang in iter_langs()
        if lang.pt3
    ]


def look_up(query: str, most: int = 12) -> list[Language]:
    """Languages by code or by part of a name, the closest first."""
    wanted = loose(query.strip())
    found = [
        (
            loose(language.name) != wanted,
            language.code != wanted,
            not names.startswith(wanted),
            len(language.name),
            language,
        )
        for names, language in _languages()
        if wanted and (wanted in names or wanted == language.code)
    ]
    return [entry[-1] for entry in sorted(found)[:most]]
