"""The grammatical labels that a document uses, by which torn ones are recognized."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence, Set
from itertools import pairwise
from typing import NamedTuple

from xigtedit.model.abbreviations import STANDARD
from xigtedit.model.lines import line_tiers, main_tag
from xigtedit.model.network import Network


class Labels(NamedTuple):
    """`are_torn` says that extraction is known to have put spaces into them."""

    known: frozenset[str]
    are_torn: bool = False


# Widely used, though the Leipzig rules spell them otherwise or do not list them.
_CUSTOMARY = """
ABESS ACT ADESS AFF ANIM ANT AOR ASP ASSOC AUG CAUSE CL CLASS CLIT CMPR CONJ CONT DEP DESID DIM DIR
DUAL ELA ELAT EMPH ESS EVID EXIST FEM FIN FREQ GER HAB HON HORT I II III ILL ILLAT IMPER IMPERF
IMPERS IMPF INAN INCH INDEF INDIC INESS INFL INST INSTR INT INTER INTRANS INV ITER IV LNK MASC MED
MID MOD NEUT NMZ NOML NONPAST NPST OBV OPT PART PARTIT PAST PERF PLUR PREP PRES PRET PRO PRON PRT
PTC REAL REC RECIP REM SEQ SING STAT SUB SUBJ SUP TAM TNS TRANS TRANSL
"""
COMMON = Labels(frozenset((*STANDARD, *_CUSTOMARY.split())))

_RUN = r"[A-Z]+(?![A-Za-z])"
# Runs of capitals with spaces between them. The P of ObvP is none, but the NOM of 1sgNOM is.
CAPITALS = re.compile(rf"(?:(?<![A-Za-z])|(?<=sg|pl)){_RUN}(?: {_RUN})*")
_LONGEST, _MOST_PIECES = 12, 8
_TORN_SHARE = 0.03


def learn_labels(networks: Iterable[Network | None]) -> Labels:
    """The labels in the rawest gloss lines of some IGTs."""
    tiers = ((n, tier) for n in networks if n for tier in line_tiers(n)[:1])
    return labels_of(n.text(i.key) for n, tier in tiers for i in tier.items if main_tag(i) == "G")


def labels_of(lines: Iterable[str]) -> Labels:
    """Capitals that stand alone are a label. So are pieces that recur and spell no other ones.

    A piece of a torn label has another beside it, so it is not learnt however frequent it is.
    """
    found = Counter(run for line in lines for run in CAPITALS.findall(" ".join(line.split())))
    alone = {run for run, count in found.items() if " " not in run and len(run) + count > 2}
    known = COMMON.known | alone
    torn = sum(count for run, count in found.items() if is_torn(run, known))
    if torn <= _TORN_SHARE * found.total():
        return Labels(known)
    others = Counter[str]()
    for run, count in found.items():
        if not any(len(label) > 2 and label in known for label in spelled(run.split(), known)):
            others[run.replace(" ", "")] += count
    recurring = {label for label, count in others.items() if count > 1 and len(label) <= _LONGEST}
    return Labels(known | recurring, are_torn=True)


def is_torn(run: str, known: Set[str]) -> bool:
    """Whether pieces in capitals spell a label that is none of them."""
    pieces = run.split()
    return len(pieces) > 1 and any(
        len(label) > 2 and label in known and label not in pieces
        for label in spelled(pieces, known)
    )


def spelled(pieces: Sequence[str], known: Set[str]) -> list[str]:
    """The labels that pieces in capitals most likely spell: PAST and NEG for PA S T N EG."""
    best: list[tuple[float, int]] = [(0, 0)]
    for end in range(1, len(pieces) + 1):
        starts = range(max(end - _MOST_PIECES, 0), end)
        best.append(min((best[at][0] + _oddness(pieces[at:end], known), at) for at in starts))
    cuts = [len(pieces)]
    while cuts[0]:
        cuts.insert(0, best[cuts[0]][1])
    return ["".join(pieces[start:end]) for start, end in pairwise(cuts)]


def _oddness(pieces: Sequence[str], known: Set[str]) -> float:
    label, tears = "".join(pieces), 0.3 * (len(pieces) - 1)
    if label not in known:
        return tears + 2 + 0.6 * len(label)
    return tears + (1.5 if len(label) == 1 else 0.5)
