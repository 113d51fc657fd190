"""Limit how often something may happen."""

import time

_MOST_KEYS = 20_000


class RateLimit:
    """Each key may take `burst` at once, and gets one back every `seconds`."""

    def __init__(self, burst: int, seconds: float) -> None:
        self._burst, self._seconds = burst, seconds
        self._full_at: dict[str, float] = {}

    def take(self, key: str) -> bool:
        now = time.monotonic()
        full_at = max(self._full_at.get(key, now), now) + self._seconds
        if full_at > now + self._burst * self._seconds:
            return False
        if len(self._full_at) >= _MOST_KEYS:
            busiest = sorted(self._full_at, key=self._full_at.__getitem__)[_MOST_KEYS // 2 :]
            self._full_at = {other: self._full_at[other] for other in busiest}
        self._full_at[key] = full_at
        return True

    def give_back(self, key: str) -> None:
        if key in self._full_at:
            self._full_at[key] -= self._seconds
