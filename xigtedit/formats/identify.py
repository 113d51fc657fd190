"""Say what a file is, from its first bytes, so that a refusal can name it."""

import re

_MAGIC = {
    b"PK\x03\x04": "a ZIP archive, such as a Word, Excel or FLEx backup file",
    b"%PDF": "a PDF document",
    b"\x1f\x8b": "a gzip archive",
    b"\xd0\xcf\x11\xe0": "an old Word or Excel document",
    b"SQLite format 3": "an SQLite database",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"RIFF": "a recording",
    b"{\\rtf": "an RTF document",
}
_ROOTS = {
    "ANNOTATION_DOCUMENT": "an ELAN file",
    "IgtCorpus": "a XAML file from the Windows XigtEdit",
    "typecraft": "a TypeCraft export",
    "interlinear-text": "an EMELD interlinear text",
    "lift": "a LIFT lexicon",
    "TEI": "a TEI document",
    "schema": "an XML schema",
    "html": "a web page",
}
_TEXTS = {
    r"^doc_id=|^line=\s*\d+\s+tag=": "ODIN text",
    r"\\(documentclass|begin\{|gll|begingl)": "LaTeX",
    r"^\\(_sh|id|ref|tx?|mb?|ge?)\s": "a Toolbox file",
    r"^# sent_id|^1(\t[^\t\n]*){9}$": "a CoNLL-U file",
    r'\A\s*(\{\s*"|\[\s*[{"])': "JSON",
}


def identify(head: bytes, text: str, root: str | None) -> str:
    """`text` is the decoded head, and `root` the name of its root element if it is XML."""
    for magic, name in _MAGIC.items():
        if head.startswith(magic):
            return name
    if root == "document" and "<interlinear-text" in text:
        return "a FLEx interlinear export"
    if root:
        return _ROOTS.get(root, f"an XML file whose root element is <{root}>")
    if not text.strip():
        return "empty"
    if "\0" in text:
        return "a binary file"
    for pattern, name in _TEXTS.items():
        if re.search(pattern, text, re.MULTILINE):
            return name
    first, _, rest = text.partition("\n")
    if any(first.count(mark) > 1 and mark in rest and " " not in first for mark in ",;\t"):
        return "a table (CSV)"
    return "plain text"
