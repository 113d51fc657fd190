"""Show a number of a workbook as its format has it: 007, 1.10, 25%, 3 May 2019 or 01:02.5."""

import re
from datetime import datetime, timedelta

# Excel shows 14 and 22 as the reader's country does, so here they are in the order of ISO 8601.
BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    14: "yyyy-mm-dd",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    22: "yyyy-mm-dd h:mm",
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
}
_PART = re.compile(
    r'"[^"]*"|[\\_*].|\[[^]]*\]|general|am/pm|y+|m+|d+|h+|s+(?:\.0+)?|[#0?][#0?,]*(?:\.[#0?]+)?|.',
    re.IGNORECASE,
)
_TIME = re.compile(r"[ymdhs]+(\.0+)?|\[(h+|m+|s+)\]|am/pm", re.IGNORECASE)
_SHORT_AND_LONG = {"y": "yY", "m": "bB", "d": "aA", "a": "pp"}
_SECONDS = {"h": 3600, "m": 60, "s": 1}


def shown(stored: str, code: str, is_from_1904: bool = False) -> str:
    parts = _PART.findall(code.partition(";")[0][:200])
    try:
        number = float(stored)
        if any(map(_TIME.fullmatch, parts)):
            return _as_time(number, parts, is_from_1904)
    except (ValueError, OverflowError):
        return stored
    digits = [part for part in parts if part[0] in "#0?"]
    if len(digits) != 1:
        return f"{number:.15g}"
    whole, _, decimals = digits[0].partition(".")
    width = whole.count("0") + len(decimals) + bool(decimals)
    text = f"{number * 100 ** ('%' in parts):0{width}{',' * (',' in whole)}.{len(decimals)}f}"
    if spare := len(decimals) - len(decimals.rstrip("#?")):
        text = (text[:-spare] + text[-spare:].rstrip("0")).removesuffix(".")
    return "".join(text if part == digits[0] else _literal(part) for part in parts).strip()


def _literal(part: str) -> str:
    if len(part) == 1:
        return part
    return {'"': part[1:-1], "\\": part[1:]}.get(part[0], "")


def _as_time(days: float, parts: list[str], is_from_1904: bool) -> str:
    places = max(len(part.partition(".")[2]) for part in parts if _TIME.fullmatch(part))
    seconds = round(days * 86400, places)
    moment = datetime(1904, 1, 1) if is_from_1904 else datetime(1899, 12, 30)
    moment += timedelta(seconds=seconds)
    codes = [part.lower() for part in parts if _TIME.fullmatch(part)]
    kinds = "".join(code.lstrip("[")[0] for code in codes)

    def field(at: int) -> str:
        code, size = codes[at], len(codes[at].partition(".")[0])
        if code[0] == "[":
            return f"{int(seconds // _SECONDS[code[1]]):0{size - 2}}"
        if code[0] == "m" and (kinds[:at].endswith("h") or kinds[at + 1 :].startswith("s")):
            return f"{moment.minute:0{size}}"
        if code[0] == "s":
            return f"{seconds % 60:0{size + places + bool(places)}.{places}f}"
        if code[0] == "h":
            return f"{(moment.hour - 1) % 12 + 1 if 'a' in kinds else moment.hour:0{size}}"
        if code[0] in "md" and size < 3:
            return f"{moment.month if code[0] == 'm' else moment.day:0{size}}"
        return moment.strftime("%" + _SHORT_AND_LONG[code[0]][size > 3])

    fields = map(field, range(len(codes)))
    return "".join(next(fields) if _TIME.fullmatch(part) else _literal(part) for part in parts)
