"""Give each tier under the speakers' sentences its role."""

from collections.abc import Mapping, Sequence

from xigtedit.formats.eaf import clues
from xigtedit.formats.eaf.document import Tier
from xigtedit.formats.evidence.roles import Guesser
from xigtedit.formats.reading import Reading


def guessed(
    tops: Sequence[Tier], hints: Mapping[Tier, str], settled: Mapping[Tier, str], reading: Reading
) -> dict[Tier, str]:
    """`settled` are the roles that are not in doubt. The others are guessed to fit them."""
    roles, usual = dict[Tier, str](), dict[str, str]()
    for top in sorted(tops, key=lambda top: -len(top.annotations)):
        # One who says little has the roles that the same tiers have for one who says more.
        known = {t: usual[clues.stem(t)] for t in top.family() if clues.stem(t) in usual}
        lines = clues.sampled(top, {**hints, **known})
        given = known if len(top.annotations) < 5 and len(known) == len(lines) else {}
        given = {**{t: role for t, role in given.items() if role != "note"}, **settled}
        guesser = Guesser([*lines.values()], {x: given[t] for t, x in lines.items() if t in given})
        own = {tier: guesser.roles[line] for tier, line in lines.items() if line in guesser.roles}
        for tier, role in list(own.items()):
            if role == "words" and not lines[tier].is_cut and tier not in given:
                own[tier] = "note" if "sentence" in own.values() else "sentence"
        if guesser.doubt and not known:
            reading.doubt(top.annotations[0].place, guesser.doubt)
        _add_others(own, top, hints)
        usual = {clues.stem(t): role for t, role in own.items() if t.values} | usual
        roles |= own
    return roles


def _add_others(roles: dict[Tier, str], top: Tier, hints: Mapping[Tier, str]) -> None:
    """An empty tier is what it is called, and any other is a row under the one that it hangs on."""
    is_glossed = "glosses" in roles.values()
    for tier in top.family():
        hint = hints.get(tier, "")
        if tier in roles:
            continue
        above = {roles.get(t) for t in tier.lineage()}
        is_free = hint not in roles.values() and tier is not top and not is_glossed
        is_small = bool(above & {"words", "morphemes"})
        if not tier.values and hint in ("glosses", "pos", "translation"):
            roles[tier] = "glosses" if is_small and hint == "translation" else hint
        elif not tier.annotations and hint in ("sentence", "words", "morphemes") and is_free:
            roles[tier] = hint
        elif is_small:
            roles[tier] = "morpheme-field" if "morphemes" in above else "word-field"
        else:
            roles[tier] = "note"
