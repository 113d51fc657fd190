"""Note in an imported file how each of its languages seems to be written."""

from collections.abc import Sequence

from xigtedit.formats.sentence import meta
from xigtedit.model.guessed_orthography import guessed
from xigtedit.model.igt import Element, Igt
from xigtedit.model.languages import language
from xigtedit.model.orthography import TYPE, as_attributes
from xigtedit.model.roles import Role, role


def guessed_metas(igts: Sequence[Igt], present: Sequence[Element]) -> list[Element]:
    """One for each language that departs from the default, unless the source has its own."""
    if any(entry.type == TYPE for entry in present):
        return []
    sentences: dict[str, list[str]] = {}
    for igt in igts:
        name, code = language(igt.metadata) or ("", "")
        tier = next((tier for tier in igt.tiers if role(tier) is Role.PHRASES), None)
        own = sentences.setdefault(code or name, [])
        own += [item.text for item in (tier.items if tier else ()) if item.text]
    return [
        meta(TYPE, None, {**({"language": name} if name else {}), **attributes})
        for name, texts in sentences.items()
        if (attributes := as_attributes(guessed(texts)))
    ]
