"""One IGT as the editor shows it."""

from collections.abc import Mapping, Sequence
from typing import Literal

from msgspec import Struct, field
from msgspec.structs import replace

from xigtedit.checks.problem import Problem
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.model.graph import tier_graph
from xigtedit.model.igt import Element, Tier
from xigtedit.model.languages import Language, language
from xigtedit.model.limits import visible
from xigtedit.model.network import Network
from xigtedit.model.ratings import Rating, rating_of
from xigtedit.model.roles import Role, Roles, is_raw, is_segmenting, line_state, role
from xigtedit.model.separators import shows_separators
from xigtedit.model.stretches import Stretch, all_own_stretches, text_attribute
from xigtedit.model.wording import noun, provenance, tier_labels
from xigtedit.view.cache import IgtCache
from xigtedit.view.layout import Block, blocks, rank
from xigtedit.view.structures import Picture, picture
from xigtedit.view.texts import PlaceInText, place_in_text
from xigtedit.workspace.document import Document, Unreadable
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.survey import igt_problems, metadata_of, unreadable_problem


class SpanView(Struct, omit_defaults=True):
    """Part of an item, in code points. `item` is None where the reference dangles."""

    item: str | None
    start: int
    end: int
    whole: bool = False
    spaced: bool = False


class ItemView(Struct):
    """`places` are the stretches of other text that the item stands for."""

    key: str
    tier: str
    noun: str
    value: str
    mode: Literal["selects", "shadows", "owns"]
    attributes: Mapping[str, str]
    references: dict[str, list[SpanView]]
    selector: str | None
    places: list[SpanView]


class TierView(Struct):
    """`marked` says that the words which the tier divides are written with separators."""

    key: str
    label: str
    role: str
    noun: str
    grain: str
    state: str
    locked: bool
    segmenting: bool
    marked: bool
    of_translation: bool
    rank: int
    attributes: Mapping[str, str]
    metadata: tuple[Element, ...]
    items: list[str]
    anchor: str | None
    parents: list[str]
    reach: list[str]


class Damage(Struct):
    """The source of an IGT that cannot be read, its first line in the file, and the bad line."""

    source: str
    first_line: int
    line: int


class IgtView(Struct):
    key: str
    version: int = 0
    position: int = 0
    previous: str | None = None
    next: str | None = None
    problems: list[Problem] = []
    caption: str = ""
    attributes: Mapping[str, str] = {}
    metadata: tuple[Element, ...] = ()
    tiers: list[TierView] = []
    items: list[ItemView] = []
    blocks: list[Block] = []
    picture: Picture = field(default_factory=Picture)
    language: Language | None = None
    rating: Rating | None = None
    damage: Damage | None = None
    text: PlaceInText | None = None


# After an edit, every page that holds the IGT asks for it.
recent_views = IgtCache[IgtView]()


def igt_view(file: OpenFile, key: str) -> IgtView:
    document = file.document
    if not (view := recent_views.get(document, key)):
        try:
            view = _checked(Network(document.igt(key)))
        except Unreadable as error:
            return _placed(file, key, _damaged(document, key, error))
        recent_views.keep(document, key, view, sum(len(item.value) for item in view.items))
    return _placed(file, key, view)


def view_of(file: OpenFile, key: str, network: Network) -> IgtView:
    """The view of an IGT's state, which need not be the one that the file has."""
    return _placed(file, key, _checked(network))


def preview_of(network: Network) -> IgtView:
    """The view of an IGT that is in no file."""
    igt, roles, places = network.igt, Roles(network), all_own_stretches(network)
    return IgtView(
        igt.key,
        attributes=igt.attributes,
        metadata=igt.metadata,
        tiers=_tier_views(network, roles),
        items=[_item_view(network, item, places.get(item, ())) for item in network.items],
        blocks=blocks(network, roles, places),
        picture=picture(network, roles),
        rating=rating_of(igt),
    )


def _checked(network: Network) -> IgtView:
    problems = igt_problems(network)
    return replace(preview_of(network), problems=problems, caption=provenance(network.igt))


def _damaged(document: Document, key: str, error: Unreadable) -> IgtView:
    try:
        source = visible(document.source(key))
    except Malformed:  # too large to be shown
        source = ""
    damage = Damage(source, document.line_of(key), error.line)
    return IgtView(key, problems=[unreadable_problem(error)], damage=damage)


def _placed(file: OpenFile, key: str, view: IgtView) -> IgtView:
    """With all that depends on the rest of the file."""
    document, at = file.document, file.document.position(key)
    spoken = None if view.damage else language(view.metadata) or language(metadata_of(document))
    return replace(
        view,
        key=key,
        version=file.version,
        position=at,
        previous=document.predecessor(key) if at else None,
        next=document.successor(key),
        language=spoken,
        text=place_in_text(document, key),
        caption=" · ".join(filter(None, [str(spoken or ""), view.caption])),
    )


def _tier_views(network: Network, roles: Roles) -> list[TierView]:
    graph, labels = tier_graph(network), tier_labels(network, roles)

    def view(tier: Tier) -> TierView:
        anchor = roles.anchor(tier.key)
        return TierView(
            key=tier.key,
            label=labels[tier.key],
            role=role(tier).name.lower(),
            noun=role(tier).noun,
            grain=roles.grain(tier).name.lower(),
            state=line_state(tier) if role(tier) is Role.LINES else "",
            locked=is_raw(tier),
            segmenting=is_segmenting(tier),
            marked=role(tier) is Role.MORPHEMES and shows_separators(network, tier),
            rank=rank(tier, roles),
            of_translation=roles.of_translation(tier),
            attributes=tier.attributes,
            metadata=tier.metadata,
            items=network.members(tier.key),
            anchor=anchor[1].key if anchor else None,
            parents=graph.parents(tier.key),
            reach=[key for key in graph.reached_from([tier.key]) if key != tier.key],
        )

    return [view(tier) for tier in network.igt.tiers]


def _item_view(network: Network, key: str, places: Sequence[Stretch]) -> ItemView:
    item = network.items[key]
    selects = item.selector and (item.text is None or any(not s.spelled for s in places))
    return ItemView(
        key=key,
        tier=network.tier_of(key).key,
        noun=noun(network, key),
        value=network.text(key),
        mode="owns" if not selects else "selects" if item.text is None else "shadows",
        attributes=item.attributes,
        references={name: _spans(network, key, name) for name in network.references(key)},
        selector=text_attribute(network, key),
        places=[SpanView(stretch.parent, stretch.start, stretch.end) for stretch in places],
    )


def _spans(network: Network, key: str, attribute: str) -> list[SpanView]:
    return [
        SpanView(
            target,
            *(span.within(network.text(target) if target else "") or (0, 0)),
            whole=span.bounds is None,
            spaced=bool(span.glue),
        )
        for span, target in network.links(key, attribute)
    ]
