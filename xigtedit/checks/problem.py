"""What a check finds."""

from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Problem:
    """`tier` and `item` are keys, and None where the problem is with something larger."""

    code: str
    severity: Severity
    message: str
    tier: str | None = None
    item: str | None = None
