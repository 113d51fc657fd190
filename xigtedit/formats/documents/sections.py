"""A document as it is printed: examples under the titles of their texts."""

from typing import NamedTuple

from xigtedit.formats.documents.example import Example, examples
from xigtedit.formats.writing import Writing
from xigtedit.model.abbreviations import meaning
from xigtedit.model.texts import Details


class Section(NamedTuple):
    """Its examples are numbered from 1. Without a title it has no heading."""

    details: Details
    examples: list[Example]

    @property
    def credits(self) -> str:
        """The line under the title."""
        own = self.details
        speakers = ", ".join(own.speakers)
        named = {"Speaker" + "s" * (len(own.speakers) > 1): speakers}
        named |= {"Date": own.date, "Genre": own.genre, "Source": own.source}
        return " ".join(f"{name}: {text.rstrip('.')}." for name, text in named.items() if text)


def sections(writing: Writing) -> list[Section]:
    """One for each text, and a last one for what belongs to none. An excerpt is a single one."""
    texts, others = dict[tuple[str, str], Section](), list[Example]()
    for example in examples(writing, in_texts=not writing.is_excerpt):
        if (place := example.place) and not writing.is_excerpt:
            texts.setdefault(place.text, Section(place.details, [])).examples.append(example)
        else:
            others.append(example)
    last = Section(Details("Other examples" if texts else ""), others)
    return [*texts.values(), *[last] * bool(others)]


def title_of(found: list[Section], writing: Writing) -> str:
    return (found[0].details.title if len(found) == 1 else "") or writing.name


def abbreviations(found: list[Section]) -> list[tuple[str, str]]:
    """Each label used, with its meaning if that is standard."""
    used = {label for section in found for own in section.examples for label in own.labels()}
    return [(label, meaning(label) or "") for label in sorted(used)]
