"""The table of checks."""

from xigtedit.checks.flags import check_flags
from xigtedit.checks.ids import check_ids
from xigtedit.checks.leipzig import check_leipzig
from xigtedit.checks.multiwords import check_multiwords
from xigtedit.checks.overlaps import check_overlaps
from xigtedit.checks.problem import Problem
from xigtedit.checks.references import check_references
from xigtedit.checks.structures import check_structures
from xigtedit.model.network import Network

CHECKS = (
    check_ids,
    check_references,
    check_overlaps,
    check_multiwords,
    check_structures,
    check_flags,
    check_leipzig,
)


def problems_in(network: Network) -> list[Problem]:
    return [problem for check in CHECKS for problem in check(network)]
