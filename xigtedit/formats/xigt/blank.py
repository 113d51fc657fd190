"""A new IGT, and a new file."""

import re
from collections.abc import Iterable

from msgspec.structs import replace

from xigtedit.formats.xigt.frame import write_corpus
from xigtedit.formats.xigt.prefixes import undeclared
from xigtedit.formats.xigt.write import write_igt
from xigtedit.model.flags import unflagged
from xigtedit.model.igt import Igt, Item, Tier, free_id, metas
from xigtedit.model.languages import Language, language, with_language
from xigtedit.model.roles import Role, role
from xigtedit.model.sentence_kind import with_kind
from xigtedit.model.tokens import Range

# These say which text a sentence belongs to, and exports group sentences by them.
_OF_THE_TEXT = ("text", "doc-id", "media", "paragraph")
_USUAL = (
    Tier("p", {"id": "p", "type": "phrases"}),
    Tier("w", {"id": "w", "type": "words", "segmentation": "p"}),
    Tier("m", {"id": "m", "type": "morphemes", "segmentation": "w"}),
    Tier("g", {"id": "g", "type": "glosses", "alignment": "m"}),
    Tier("t", {"id": "t", "type": "translations", "alignment": "p"}),
)


def blank_like(model: Igt | None, id_: str) -> Igt:
    """An IGT with an empty sentence. It has the model's tiers if those lead to words."""
    tiers = _emptied(model) if model else []
    if not any(role(tier) is Role.WORDS for tier in tiers):
        tiers = list(_USUAL)
    sentence, *others = tiers
    if not any(role(tier) is Role.TRANSLATIONS for tier in tiers):
        taken = {tier.id for tier in tiers}
        key = free_id("t", taken) if "t" in taken else "t"
        others.append(Tier(key, {"id": key, "type": "translations", "alignment": sentence.id}))
    item = Item(f"{sentence.id}1", {"id": f"{sentence.id}1"})
    spoken = language(model.metadata) if model else None
    metadata = with_language((), *spoken) if spoken else ()
    own = model.attributes if model else {}
    prefixes = [f"xmlns:{prefix}" for tier in tiers for prefix in undeclared(tier)]
    shared = {n: v for n, v in own.items() if n in (*_OF_THE_TEXT, *prefixes)}
    return Igt(
        id_,
        {"id": id_, **shared},
        (Tier(sentence.key, sentence.attributes, (item,)), *others),
        metadata,
    )


def is_blank(igt: Igt) -> bool:
    """Whether nothing has been put into an IGT, but perhaps its language."""
    items = [item for tier in igt.tiers for item in tier.items]
    return not (
        any(item.text for item in items)
        or any(node.attributes.keys() - {"id"} for node in (igt, *items))
        or any(tier.metadata for tier in igt.tiers)
        or any(meta.type != "language" for meta in metas(igt.metadata))
    )


def bare_sentence(id_: str, text: str, words: Iterable[Range], lang: str | None = None) -> Igt:
    """An IGT that has a sentence and its words, and no more."""
    spans = (
        Item(f"w{number}", {"id": f"w{number}", "segmentation": f"p1[{start}:{end}]"})
        for number, (start, end) in enumerate(words, 1)
    )
    sentences = _USUAL[0].with_attributes({"lang": lang or None})
    tiers = (
        replace(sentences, items=(Item("p1", {"id": "p1"}, text or None),)),
        replace(_USUAL[1], items=tuple(spans)),
    )
    return Igt(id_, {"id": id_}, tiers)


def _emptied(model: Igt) -> list[Tier]:
    """The sentence tier and all that hangs under it, without items and without stand-off text."""
    ids = {tier.id for tier in model.tiers}
    kept = [
        Tier(t.key, {"id": t.id, "type": t.type}) for t in model.tiers if role(t) is Role.PHRASES
    ]
    del kept[1:]
    pending = [unflagged(t.with_attributes({"content": None})) for t in model.tiers]
    for _ in model.tiers:
        known = {tier.id for tier in kept}
        for tier in pending:
            parents = {v for n, v in tier.attributes.items() if v in ids and n != "type"} - {
                tier.id
            }
            if tier.key == tier.id not in known and parents and parents <= known:
                kept.append(Tier(tier.key, tier.attributes))
    order = [tier.key for tier in model.tiers]
    return kept[:1] + sorted(kept[1:], key=lambda tier: order.index(tier.key))


def empty_source(head: str, lead: str) -> str:
    """An `<igt>` with nothing in it, with the root's prefix and the file's indentation."""
    root = re.search(r"<([\w.-]+:)xigt-corpus[\s>]", head)
    prefix = root[1] if root else ""
    return f"<{prefix}igt>{lead}</{prefix}igt>"


def blank_file(spoken: Language | None = None) -> bytes:
    igt = write_igt(empty_source("", "\n  "), blank_like(None, "i1"))
    about = with_language((), *spoken) if spoken else ()
    corpus = Igt("", {}, (), with_kind(about, "transcription"))
    head = write_corpus('<?xml version="1.0" encoding="UTF-8"?>\n<xigt-corpus>', corpus)
    return f"{head}\n  {igt}\n</xigt-corpus>\n".encode()
