"""The table of checks."""

from xigtedit.checks.flags import check_flags
from xigtedit.checks.problem import Problem
from xigtedit.checks.references import check_ids, check_references
from xigtedit.model.network import Network

CHECKS = (check_ids, check_references, check_flags)


def problems_in(network: Network) -> list[Problem]:
    return [problem for check in CHECKS for problem in check(network)]
