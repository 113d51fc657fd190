"""An element of a layer, under any of the names that files give its id and its reference."""

import re
from dataclasses import dataclass

from xigtedit.formats.plain_xml import Xml, attributes_of, one_line, own_text

_IDS = ("id", "morph_id", "wd_id", "word_id", "ph_id", "phrase_id")
_REFERENCES = ("idref", "morph_ref", "wd_ref", "word_ref", "phrase_ref", "ph_ref", "ref")


@dataclass
class Entry:
    """`others` are the attributes that have no set meaning."""

    id: str
    reference: str
    text: str
    lang: str
    others: dict[str, str]


def entry_of(element: Xml) -> Entry:
    own = attributes_of(element)
    ids, references = ([own.pop(n) for n in names if n in own] for names in (_IDS, _REFERENCES))
    text = one_line(own.pop("text", "")) or own_text(element)
    lang = own.pop("lg", "") or own.pop("lang", "")
    # An element with two ids, such as `morph_id` and `wd_id`, names its parent with the second.
    return Entry(next(iter(ids), ""), next(iter(references + ids[1:]), ""), text, lang, own)


def prefixes(id_: str) -> list[str]:
    """What an id could extend, longest first. `W1` is no prefix of `W10`."""
    edges = re.finditer(r"[\W_]|(?<=\d)(?=[^\W\d_])", id_[:200])
    return [id_[: edge.start()] for edge in edges if edge.start()][::-1]
