"""Small corpora, some of whose sentences are corrected, in conventions unlike the rules'."""

from itertools import product

from tests.igts import arcs, glossed, tags

NOUNS = {"mika": "dog", "nuvo": "house", "sefi": "child", "rano": "river"}
VERBS = {"tolu-mi": "go-PST", "pela-mi": "sleep-PST"}
OWN_TAGS = ("subst", "subst", "post", "tun")
# The postposition is the root, which no rule would guess.
OWN_ARCS = ((1, 4, "doer"), (2, 3, "ground"), (3, 0, "top"), (4, 3, "event"))


def corrected(classes=OWN_TAGS, triples=OWN_ARCS):
    """Eight sentences like “mika nuvo sa tolu-mi”, from i2 on."""
    nouns = [*NOUNS]
    sentences = product(zip(nouns, nouns[1:] + nouns[:1], strict=True), VERBS)
    return [
        glossed(
            f"{one} {other} sa {verb}",
            f"{NOUNS[one]} {NOUNS[other]} in {VERBS[verb]}",
            id_=f"i{number}",
            more=[tags(*classes), arcs(*triples)],
        )
        for number, ((one, other), verb) in enumerate(sentences, 2)
    ]


def fresh(**options):
    """A sentence of the same kind, whose nouns and verb are new."""
    return glossed("kuli wemo sa hiru-mi", "bird forest in sing-PST", **options)
