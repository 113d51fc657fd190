"""The objects of a XAML file, whose properties are attributes, elements or references."""

import re

from xigtedit.formats.plain_xml import Xml, place_of, tag_of, text_of
from xigtedit.formats.reading import Reading

_REFERENCE = re.compile(r"\{\w+:Reference\s+(?:Name\s*=\s*)?([^\s}]+)\s*\}")
_XAML = "{http://schemas.microsoft.com/winfx/2006/xaml}"
_JOINERS = {"mergepart": "", "grouppart": " ", "compoundtexttier": " "}
_LONGEST_CHAIN = 50


def _properties(element: Xml, name: str) -> list[Xml]:
    return [child for child in element if tag_of(child).endswith(f".{name.lower()}")]


def value(element: Xml, name: str) -> str:
    """`{}` marks a value that begins with a brace and is no reference."""
    found = element.get(name) or "".join(map(text_of, _properties(element, name)))
    return "" if found == "{x:Null}" else found.removeprefix("{}")


class Objects:
    def __init__(self, root: Xml, reading: Reading) -> None:
        self._reading, self._missing = reading, set[str]()
        self._named = {
            name: element
            for element in root.iter()
            if (name := element.get("Name") or element.get(f"{_XAML}Name"))
            and tag_of(element) != "reference"
        }

    def _find(self, name: str, element: Xml) -> list[Xml]:
        if name in self._named:
            return [self._named[name]]
        if name not in self._missing:
            self._missing.add(name)
            message = f"This refers to {name}, which is not in the file. The reference is left out."
            self._reading.warn(place_of(element), message)
        return []

    def of(self, element: Xml, *names: str) -> list[Xml]:
        """The objects that these properties hold."""
        found = []
        for name in names:
            if reference := _REFERENCE.fullmatch(element.get(name, "")):
                found += self._find(reference[1], element)
            for child in (child for own in _properties(element, name) for child in own):
                if tag_of(child) == "reference":
                    found += self._find(child.get("Name") or text_of(child), child)
                elif tag_of(child) != "null":
                    found.append(child)
        return found

    def sources(self, part: Xml) -> list[Xml]:
        """A part, the one that it is a copy of, and so on. Versions differ in the property."""
        chain = [part]
        while (found := self.of(chain[-1], "Source", "SourcePart")) and found[0] not in chain:
            chain.append(found[0])
        return chain

    def text(self, element: Xml) -> str:
        """As it is written, or else as the program works it out."""
        return self._text(element, set())

    def _text(self, element: Xml, seen: set[Xml]) -> str:
        if (own := value(element, "Text")) or element in seen or len(seen) > _LONGEST_CHAIN:
            return own
        seen.add(element)
        if (joiner := _JOINERS.get(tag_of(element))) is not None:
            return joiner.join(
                self._text(part, seen) for part in self.of(element, "Parts", "Lines")
            )
        start, end = (value(element, name) or "0" for name in ("FromChar", "ToChar"))
        for line in self.of(element, "SourceTier") if (start + end).isdecimal() else ():
            units = self._text(line, seen).encode("utf-16-le")  # as .NET counts
            return units[2 * int(start[:9]) : 2 * int(end[:9])].decode("utf-16-le", "replace")
        return "".join(self._text(part, seen) for part in self.sources(element)[1:2])
