"""Read the source of one `<igt>` into the model."""

from xigtedit.formats.xigt.markup import Malformed, Markup, parse
from xigtedit.formats.xigt.scan import extents
from xigtedit.model.igt import Element, Igt, Item, Keys, Tier, local_name
from xigtedit.model.limits import MAX_ITEMS


def read_igt(source: str, key: str) -> Igt:
    return build_igt(parse(source), key)


def build_igt(markup: Markup, key: str) -> Igt:
    tier_keys, item_keys = Keys(), Keys()
    tiers = tuple(
        Tier(
            tier_keys.next(tier.attributes.get("id", "")),
            tier.attributes,
            tuple(
                Item(item_keys.next(item.attributes.get("id", "")), item.attributes, item.text)
                for item in named(tier, "item")
            ),
            read_metadata(tier),
        )
        for tier in named(markup, "tier")
    )
    if (count := sum(len(tier.items) for tier in tiers)) > MAX_ITEMS:
        raise Malformed(f"the IGT has {count:,} items, and the limit is {MAX_ITEMS:,}")
    return Igt(key, markup.attributes, tiers, read_metadata(markup))


def read_metadata(markup: Markup) -> tuple[Element, ...]:
    return _elements(named(markup, "metadata"))


def named(markup: Markup, name: str) -> list[Markup]:
    return [c for c in markup.children if c.tag == name or local_name(c.tag) == name]


def _elements(found: list[Markup]) -> tuple[Element, ...]:
    return tuple(
        Element(str(index), markup.attributes, markup.tag, markup.text, _elements(markup.children))
        for index, markup in enumerate(found)
    )


def read_lone_igt(source: str, key: str) -> Igt:
    """Read a text that is to stand in a file as one IGT, and so must be nothing more."""
    markup, data = parse(source), source.encode()
    if [extent[:2] for extent in extents([data])] != [(0, len(data))] or markup.start:
        raise Malformed("the text must be one <igt> element, with no other inside or around it")
    return build_igt(markup, key)
