"""What a check finds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Fix:
    """A command that mends a problem. Fixes of one `kind` can be applied across a file."""

    kind: str
    label: str
    command: Mapping[str, object]


@dataclass(frozen=True)
class Problem:
    """`tier` and `item` are keys, and None where the problem is with something larger."""

    code: str
    severity: Severity
    message: str
    tier: str | None = None
    item: str | None = None
    fix: Fix | None = None
