"""Stream the XML parts of a document or workbook, which is a ZIP archive."""

import posixpath
import re
from collections.abc import Iterator
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Xml

from xigtedit.errors import Refusal
from xigtedit.formats.archive import Unpacker, names_in, opened
from xigtedit.formats.xml_parsing import memory_errors

# An empty element packs into next to nothing, but takes time, and 150 bytes while it is held.
_MOST_ELEMENTS = 2_000_000


def name_of(element: Xml) -> str:
    """Namespaces differ between the editions of a standard, so only local names count."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def attributes(element: Xml | None) -> dict[str, str]:
    return {} if element is None else {k.rpartition("}")[2]: v for k, v in element.items()}


def child(element: Xml | None, name: str) -> Xml | None:
    return None if element is None else next(element.iterchildren(f"{{*}}{name}"), None)


def integer(text: str | None, default: int = 0) -> int:
    return int(text) if text and re.fullmatch(r"-?\d{1,9}", text) else default


class Package:
    def __init__(self, data: bytes) -> None:
        if not names_in(data):
            raise Refusal("the file is damaged or incomplete; copy or download it again")
        self._archive, self.unpacker = opened(data), Unpacker()
        self._names = {n.replace("\\", "/").casefold(): n for n in self._archive.namelist()}

    def elements(self, part: str, *names: str) -> Iterator[Xml]:
        """The outermost elements of these names, each of which is gone when the next comes.

        A part that is missing has none. No entity is expanded and nothing is fetched.
        """
        if not (member := self._names.get(part.casefold())):
            return
        parser = etree.XMLPullParser(
            ("start", "end"),
            tag=[f"{{*}}{name}" for name in names],
            resolve_entities=False,
            no_network=True,
            remove_comments=True,
            remove_pis=True,
        )
        depth = count = held = 0
        try:
            with memory_errors():
                for chunk in self.unpacker.chunks(self._archive, member):
                    if not count and b"<!ENTITY" in chunk:
                        raise Refusal(f"{part} defines entities, which XigtEdit does not expand")
                    held += chunk.count(b"<")
                    if max(count, held) > _MOST_ELEMENTS:
                        raise Refusal(
                            f"{part} has more than {_MOST_ELEMENTS:,} paragraphs or rows, or as"
                            " many elements in one of them; divide the file into smaller ones"
                        )
                    parser.feed(chunk)
                    for event, element in parser.read_events():
                        depth += 1 if event == "start" else -1
                        if not depth:
                            yield element
                            _discard(element)
                            count, held = count + 1, 0
                parser.close()
        except etree.XMLSyntaxError as error:
            raise Refusal(
                f"the file is damaged ({part}, line {error.lineno}: {error.msg}); open it in"
                " the program that made it, and save it anew"
            ) from None

    def related(self, part: str = "") -> dict[str, str]:
        """The parts that one refers to, each by its id and by its kind, such as `styles`."""
        folder, name = posixpath.split(part)
        found = {}
        for link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
            target = posixpath.normpath(posixpath.join(folder, unquote(link.get("Target", ""))))
            for key in (link.get("Id", ""), link.get("Type", "").rpartition("/")[2]):
                found[key] = target.lstrip("/")
        return found


def _discard(element: Xml) -> None:
    element.clear()
    if (parent := element.getparent()) is not None:
        while element.getprevious() is not None:
            del parent[0]
