"""Keep what an export needs of a data set: its metadata, and its other files if they are small."""

from xigtedit.errors import Refusal
from xigtedit.formats.cldf.files import Files, inner_name
from xigtedit.formats.cldf.shape import LARGEST_FILE, PLAIN_ID, CldfShape, packed
from xigtedit.formats.cldf.tables import Table, component, listed, string
from xigtedit.formats.reading import Reading

_MOST_PACKED = 500_000


def shape_of(files: Files, url: str, examples: Table, reading: Reading) -> CldfShape:
    terms = [heading.term for heading in examples.headings]
    ids = [str(cells[terms.index("id")]) for _, cells in examples.rows if "id" in terms]
    shape = CldfShape(
        metadata_file=files.metadata_name,
        metadata=files.metadata_text,
        metadata_saving=files.saving,
        examples_file=inner_name(url) or "examples.csv",
        count=len(examples.rows),
        has_plain_ids=all(map(PLAIN_ID.fullmatch, ids)),
        has_distinct_ids=len(set(ids)) == len(ids),
    )
    room = _MOST_PACKED
    for name in _other_names(files, shape):
        try:
            data = files.data(name)
        except Refusal:
            shape.left_out.append(name)
            continue
        if data and len(data) <= LARGEST_FILE and len(text := packed(data)) <= room:
            shape.files[name], room = text, room - len(text)
        elif data:
            shape.left_out.append(name)
    if shape.left_out:
        reading.warn(
            "",
            "Only the examples are imported. These files are too large to be kept for an export:"
            f" {', '.join(shape.left_out)}.",
        )
    return shape


def _other_names(files: Files, shape: CldfShape) -> list[str]:
    """The languages come first, since an export may have to add to them."""
    tables = [component(files.metadata, "LanguageTable") or {}, *listed(files.metadata)]
    urls = [string(table.get(key)) for table in tables for key in ("url", "tableSchema")]
    names = map(inner_name, [*urls, string(files.metadata.get("dc:source")) or "sources.bib"])
    own = (None, shape.examples_file, shape.metadata_file)
    return [name for name in dict.fromkeys(names) if name and name not in own]
