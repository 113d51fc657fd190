"""The table of the formats of lexicons."""

from functools import cache
from importlib import import_module

from xigtedit.errors import Refusal
from xigtedit.formats.format import NO
from xigtedit.formats.lexicons.format import LexiconFormat
from xigtedit.formats.reading import Reading
from xigtedit.formats.toolbox import entries as toolbox

# Each module, under `formats`, has a list LEXICON_FORMATS. Of two that fit, the first wins.
_MODULES = (
    "lexicons.lift",
    "fieldworks",
    "lexicons.mdf",
    "lexicons.sheets",
    "lexicons.web",
    "lexicons.word",
)


@cache
def lexicon_formats() -> dict[str, LexiconFormat]:
    modules = (import_module(f"xigtedit.formats.{name}") for name in _MODULES)
    return {found.name: found for module in modules for found in module.LEXICON_FORMATS}


def lexicon_reader_for(reading: Reading, name: str | None = None) -> LexiconFormat | None:
    """None if the file is no lexicon, or if `name` is that of a format of texts.

    A file whose headwords the user has pointed out is one.
    """
    readers = {key: found for key, found in lexicon_formats().items() if found.read}
    if name:
        return readers.get(name.lower())
    fit, best = max(((own.detect(reading), own) for own in readers.values()), key=lambda it: it[0])
    if fit == NO and any(role.startswith("headword") for role in reading.roles.values()):
        return None if reading.root else readers["mdf" if toolbox.detect(reading) else "sheet"]
    return None if fit == NO else best


def lexicon_writer_for(file_name: str) -> LexiconFormat:
    writers = [found for found in lexicon_formats().values() if found.write]
    for found in writers:
        if file_name.lower().endswith(found.suffixes):
            return found
    endings = ", ".join(found.suffixes[0] for found in writers)
    raise Refusal(f"the name {file_name} tells no format of lexicons; end it in one of {endings}")
