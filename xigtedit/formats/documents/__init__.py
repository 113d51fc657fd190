"""Aligned, numbered examples for people to read: a web page, a Word file, the clipboard."""

from xigtedit.formats.documents.web import clipboard, page
from xigtedit.formats.format import Format

FORMATS = [
    Format("html", "Web page", (".html",), write=page, copied_as="clipboard"),
    Format("clipboard", "Tables for a word processor", (), write=clipboard, copied_as="clipboard"),
]
