"""Write small IGTs for tests. "mika tolu" is an invented language."""

import re
from xml.sax.saxutils import escape, quoteattr


def tier(id_, type_, items, **attributes):
    """Each item is a dict of attributes, with its own text under `text`."""

    def listed(pairs):
        return "".join(f" {name}={quoteattr(value)}" for name, value in pairs.items() if value)

    lines = [f"    <tier{listed({'id': id_, 'type': type_, **attributes})}>"]
    for number, item in enumerate(items, 1):
        item = {"id": f"{id_}{number}", **item}
        text = item.pop("text", None)
        lines.append(f"      <item{listed(item)}" + (f">{escape(text)}</item>" if text else "/>"))
    return "\n".join([*lines, "    </tier>"])


def igt(*tiers, id_="i1"):
    return "\n".join([f'  <igt id="{id_}">', *tiers, "  </igt>"])


def corpus(*igts):
    return "\n".join(
        ['<?xml version="1.0" encoding="UTF-8"?>', "<xigt-corpus>", *igts, "</xigt-corpus>\n"]
    )


def _cut(pattern, parents):
    """(parent id, span, text) for each match in each (id, text)."""
    return [
        (id_, f"{id_}[{match.start()}:{match.end()}]", match[0])
        for id_, text in parents
        for match in re.finditer(pattern, text)
    ]


def _numbered(prefix, pieces):
    return [(f"{prefix}{number}", piece[2]) for number, piece in enumerate(pieces, 1)]


def glossed(sentence, glosses="", translation="", style="spans", id_="i1", more=()):
    """Tiers p, w, m, g, t and tw. In the style "standoff" they select from lines, with gw
    between; in the style "spelled", words and morphemes hold their own text."""
    words = _cut(r"\S+", [("p1", sentence)])
    morphemes = _cut(r"[^-=]+", _numbered("w", words))
    gloss_words = _cut(r"\S+", [("n2", glosses)])
    parts = _cut(r"[^-=]+", _numbered("gw", gloss_words))
    standoff, how = style == "standoff", "alignment" if style == "spelled" else "segmentation"

    def tokens(pieces):
        return [{how: p, "text": t} if style == "spelled" else {how: s} for p, s, t in pieces]

    def notes(prefix, pieces):
        return [
            {"alignment": f"{prefix}{n}", **({"content": span} if standoff else {"text": text})}
            for n, (_, span, text) in enumerate(pieces, 1)
        ]

    tiers, lines = [], "n" if standoff else None
    if standoff:
        texts = [
            {"tag": tag, "text": t}
            for tag, t in zip("LGT", (sentence, glosses, translation), strict=True)
        ]
        aligned = [{"alignment": f"r{n}", **line} for n, line in enumerate(texts, 1)]
        tiers += [tier("r", "odin", texts, state="raw")]
        tiers += [tier("n", "odin", aligned, state="normalized", alignment="r")]
    tiers += [
        tier(
            "p", "phrases", [{"content": "n1"} if standoff else {"text": sentence}], content=lines
        ),
        tier("w", "words", tokens(words), **{how: "p"}),
        tier("m", "morphemes", tokens(morphemes), **{how: "w"}),
        tier("g", "glosses", notes("m", parts), alignment="m", content=standoff and "gw"),
    ]
    if standoff:
        tiers += [tier("gw", "glosses", notes("w", gloss_words), alignment="w", content="n")]
    if translation:
        whole = notes("p", [(None, "n3", translation)])
        tiers += [tier("t", "translations", whole, alignment="p", content=lines)]
        tiers += [tier("tw", "words", tokens(_cut(r"\w+", [("t1", translation)])), **{how: "t"})]
    return igt(*tiers, *more, id_=id_)


def tags(*labels, id_="pos", on="w"):
    items = [{"alignment": f"{on}{n}", "text": text} for n, text in enumerate(labels, 1) if text]
    return tier(id_, "pos", items, alignment=on)


def arcs(*triples):
    """Each is (dependent, head, label), with words by number and 0 for no head."""
    items = [{"dep": f"w{d}", "head": h and f"w{h}", "text": label} for d, h, label in triples]
    return tier("ds", "dependencies", items, dep="w", head="w")


def links(*pairs):
    items = [{"source": source, "target": target} for source, target in pairs]
    return tier("a", "bilingual-alignments", items, source="tw", target="g")


TREE = tier(
    "ps",
    "phrase-structure",
    [
        *({"alignment": f"tw{n}", "text": tag} for n, tag in enumerate(["AUX", "D", "N", "V"], 1)),
        {"children": "ps2 ps3", "text": "NP"},
        {"children": "ps1 ps5 ps4", "text": "S"},
    ],
    alignment="tw",
    children="ps",
)


def enriched(style="spans", id_="i1"):
    more = [
        tags("N", "V", "PART"),
        arcs((1, 2, "nsubj"), (2, 0, "root"), (3, 2, "discourse")),
        links(("tw3", "g1"), ("tw4", "g2")),
        TREE,
    ]
    return glossed("mika tolu-mi sa", "dog run-PST Q", "Did the dog run?", style, id_, more)
