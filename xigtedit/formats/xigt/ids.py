"""Change the id in an IGT's source, which need not be well-formed."""

import html
import re

_START = re.compile(
    r"""<[\w.:-]+(?:((?:[^>"']|"[^"]*"|'[^']*')*?)(\s+id\s*=\s*(?:"[^"]*"|'[^']*')))?"""
)


def with_id(source: str, id_: str) -> str:
    """An empty id removes the attribute."""
    if not (start := _START.match(source)):
        return source
    before = source[: start.start(2) if start[2] else start.end()]
    return before + (f' id="{html.escape(id_)}"' if id_ else "") + source[start.end() :]
