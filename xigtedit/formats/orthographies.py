"""Note in an imported file how each of its languages seems to be written."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from xigtedit.formats.sentence import meta
from xigtedit.model.guessed_orthography import ENOUGH_TEXT, guessed
from xigtedit.model.igt import Element, Igt
from xigtedit.model.languages import language
from xigtedit.model.orthography import TYPE, as_attributes
from xigtedit.model.roles import Role, role


class Samples:
    """The first sentences of each language."""

    def __init__(self) -> None:
        self._texts: dict[str, list[str]] = {}
        self._sizes = Counter[str]()

    def taken_from(self, igts: Iterable[Igt]) -> Iterator[Igt]:
        """The same IGTs."""
        for igt in igts:
            name, code = language(igt.metadata) or ("", "")
            if self._sizes[key := code or name] <= ENOUGH_TEXT:
                tier = next((tier for tier in igt.tiers if role(tier) is Role.PHRASES), None)
                texts = [item.text for item in (tier.items if tier else ()) if item.text]
                self._texts.setdefault(key, []).extend(texts)
                self._sizes[key] += sum(map(len, texts))
            yield igt

    def guessed_metas(self, present: Sequence[Element]) -> list[Element]:
        """One for each language that departs from the default, unless the source has its own."""
        if any(entry.type == TYPE for entry in present):
            return []
        return [
            meta(TYPE, None, {**({"language": name} if name else {}), **attributes})
            for name, texts in self._texts.items()
            if (attributes := as_attributes(guessed(texts)))
        ]
