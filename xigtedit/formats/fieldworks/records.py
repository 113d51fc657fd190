"""One object of a project, which its XML calls `<rt>`. MasterLCModel.xml names their fields."""

from typing import NamedTuple

from msgspec import Struct

from xigtedit.formats.plain_xml import Xml

OBJECT = "\ufffc"
"""Stands in a text where a footnote or a picture is anchored."""

_ANCHORS = ("ownlink", "link", "moveableObj", "contextString", "embedded")
_UNSET = ("", "0", "False", "false")


class Run(NamedTuple):
    """A stretch of text in one writing system and style."""

    text: str
    lang: str
    style: str = ""
    link: str = ""


Strings = dict[str, str | list[Run]]
Value = str | list[str] | Strings
"""A number, date or plain text; or the guids of other objects; or text by writing system."""


class Record(Struct, array_like=True, gc=False):
    """A missing object is one with no `kind`. `custom` has the fields that users have defined."""

    kind: str = ""
    guid: str = ""
    owner: str = ""
    fields: dict[str, Value] = {}
    custom: dict[str, Value] = {}

    def __bool__(self) -> bool:
        return bool(self.kind)

    def plain(self, name: str) -> str:
        value = self.fields.get(name, "")
        return value if isinstance(value, str) else next(iter(self.texts(name).values()), "")

    def number(self, name: str) -> int:
        text = self.plain(name)
        return int(text) if text.isdecimal() and len(text) < 10 else 0

    def guids(self, name: str) -> list[str]:
        value = self.fields.get(name)
        return value if isinstance(value, list) else []

    def runs(self, name: str) -> dict[str, list[Run]]:
        return runs_of(self.fields.get(name, ""))

    def texts(self, name: str) -> dict[str, str]:
        return texts_of(self.fields.get(name, ""))


def runs_of(value: Value) -> dict[str, list[Run]]:
    pairs = value.items() if isinstance(value, dict) else ()
    return {lang: [Run(own, lang)] if isinstance(own, str) else own for lang, own in pairs}


def texts_of(value: Value) -> dict[str, str]:
    """Without styles, and without those that are blank."""
    texts = {}
    for lang, own in value.items() if isinstance(value, dict) else ():
        text = own if isinstance(own, str) else "".join(run.text for run in own)
        if text := text.replace(OBJECT, "").strip():
            texts[lang] = text
    return texts


def record_from(element: Xml, kind: str) -> Record:
    guid, owner = element.get("guid", "").lower(), element.get("ownerguid", "").lower()
    record = Record(kind, guid, owner, {}, {})
    for field in element:
        if value := _value(field):
            if (name := str(field.tag)) == "Custom":
                record.custom[field.get("name", name)] = value
            else:
                record.fields[name] = value
    return record


def _value(field: Xml) -> Value:
    if not len(field):
        return "" if (value := field.get("val", "")) in _UNSET else value
    if (tag := field[0].tag) == "objsur":
        return [link.get("guid", "").lower() for link in field]
    if tag == "AUni":
        return {own.get("ws", ""): own.text for own in field if own.text}
    if tag not in ("AStr", "Str"):
        return field[0].text or ""
    strings: Strings = {}
    for string in field:
        if runs := [run for own in string if (run := _run(own)).text]:
            lang = string.get("ws") or runs[0].lang
            strings[lang] = runs[0].text if runs == [Run(runs[0].text, lang)] else runs
    return strings


def _run(run: Xml) -> Run:
    text = run.text or OBJECT * any(map(run.get, _ANCHORS))
    return Run(text, run.get("ws", ""), run.get("namedStyle", ""), run.get("externalLink", ""))
