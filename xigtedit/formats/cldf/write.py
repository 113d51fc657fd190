"""Write sentences as a CLDF data set with a table of examples and one of languages."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory

from xigtedit.formats.cldf.files import SUFFIX, Json
from xigtedit.formats.cldf.read import GLOTTOCODE, PROPERTIES
from xigtedit.formats.sentence import GLOSS, TRANSLATION, Sentence
from xigtedit.formats.table import columns
from xigtedit.formats.table.cells import KEEPS, cells_of
from xigtedit.formats.table.examples import Cell
from xigtedit.formats.table.notation import BLANK
from xigtedit.formats.writing import Writing
from xigtedit.model.languages import Language

_USUAL = ("ID", "Language_ID", "Primary_Text", "Analyzed_Word", "Gloss", "Translated_Text")
_TAKEN = (*_USUAL, "Meta_Language_ID", "LGR_Conformance", "Comment")
_GLOTTOCODE = re.compile("[a-z0-9]{4}[1-9][0-9]{3}")


def write(writing: Writing) -> dict[str, bytes]:
    from pycldf import Generic  # slow to import

    tables = _Tables(writing)
    for sentence in writing.sentences(KEEPS):
        tables.add(sentence)
    with TemporaryDirectory() as folder:
        dataset = Generic.in_dir(folder)
        dataset.add_component("LanguageTable")
        dataset.add_component("ExampleTable", *tables.extra.values())
        for type_, key in PROPERTIES.items():
            for found in writing.corpus_metas(type_)[:1]:
                dataset.properties[key] = found.text or ""
        path = dataset.write(
            ExampleTable=tables.examples, LanguageTable=list(tables.languages.values())
        )
        files = {
            name: Path(folder, name).read_bytes() for name in ("examples.csv", "languages.csv")
        }
        return {f"Generic{SUFFIX}": path.read_bytes(), **files}


def _free(wanted: str, taken: set[str]) -> str:
    base = name = re.sub(r"[^A-Za-z0-9_-]+", "_", wanted).strip("_") or "x"
    number = len(taken)
    while name.lower() in taken:
        name = f"{base}_{(number := number + 1)}"
    taken.add(name.lower())
    return name


class _Tables:
    def __init__(self, writing: Writing) -> None:
        self.examples: list[Json] = []
        self.languages: dict[tuple[Language, str], Json] = {}
        self.extra: dict[str, Json] = {}
        self._writing = writing
        self._example_ids, self._language_ids = set[str](), set[str]()
        self._names = {name.lower() for name in _TAKEN}

    def add(self, sentence: Sentence) -> None:
        row: Json = {"ID": _free(sentence.label, self._example_ids)}
        if row["ID"] != sentence.label:
            self._writing.lose("the exact name of an example, which cannot be an ID in CLDF")
        codes = (m for m in sentence.metadata if m.type == GLOTTOCODE)
        code = next((m for m in codes if _GLOTTOCODE.fullmatch(m.text or "")), None)
        sentence.metadata = [m for m in sentence.metadata if m is not code]
        row["Language_ID"] = self._language(sentence.language, (code and code.text) or "")
        translations = (r for r in sentence.fields if r.type == TRANSLATION.type)
        if free := min(translations, key=lambda r: bool(r.name), default=None):
            row["Translated_Text"] = sentence.fields.pop(free)
            if free.lang:
                row["Meta_Language_ID"] = self._language(Language("", free.lang))
        cells = cells_of(sentence, self._writing)
        # CLDF requires a text.
        row["Primary_Text"] = cells.pop(columns.TEXT) or BLANK
        row["Comment"] = cells.pop("Note", None)
        row["Analyzed_Word"] = cells.pop(columns.MORPHEMES, None) or cells.get(columns.WORDS, [])
        row["Gloss"] = self._glosses(cells)
        row |= {self._column(header, cell): cell for header, cell in cells.items()}
        self.examples.append(row)

    def _glosses(self, cells: dict[str, Cell]) -> Cell:
        """The finest gloss line. The standard column cannot name its language."""
        for header, cell in cells.items():
            row = columns.column(header).row if isinstance(cell, list) else None
            if row and row.type == GLOSS.type:
                if row.lang:
                    self._writing.lose("the language of the glosses")
                return cells.pop(header)
        return []

    def _column(self, header: str, cell: Cell) -> str:
        if header not in self.extra:
            name = _free(header.replace("-", "_"), self._names)
            self.extra[header] = {"name": name, "titles": header, "datatype": "string"}
            if isinstance(cell, list):
                self.extra[header]["separator"] = "\t"
        return str(self.extra[header]["name"])

    def _language(self, language: Language | None, glottocode: str = "") -> str:
        name, code = language = language or Language()
        if (language, glottocode) not in self.languages:
            is_iso = re.fullmatch("[a-z]{3}", code)
            self.languages[language, glottocode] = {
                "ID": _free(glottocode or code or name or "und", self._language_ids),
                "Name": name if is_iso or not code else f"{name} ({code})" if name else code,
                "Glottocode": glottocode or None,
                "ISO639P3code": code if is_iso else None,
            }
        return str(self.languages[language, glottocode]["ID"])
