"""Print a figure beside its peer's."""


def row(what: str, ours: float, peer: float, most: float | None, unit: str = "s") -> None:
    """`most` is the target, as the highest ratio of our figure to the peer's."""
    ratio = ours / peer
    verdict = (
        "" if most is None else f"target {_ratio(most)}: {'met' if ratio <= most else 'MISSED'}"
    )
    print(
        f"  {what:<58}{ours:9.3f} {unit:<3}{peer:10.3f} {unit:<3}{_ratio(ratio):>8}  {verdict}",
        flush=True,
    )


def _ratio(ratio: float) -> str:
    return f"1/{1 / ratio:.1f}" if ratio < 1 else f"{ratio:.2f}"
