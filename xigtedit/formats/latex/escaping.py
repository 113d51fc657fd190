"""Write text so that LaTeX prints every character as it is."""

import re
from collections.abc import Collection

import regex

from xigtedit.formats.documents.example import runs
from xigtedit.formats.latex.direction import MIRRORED, has_right_to_left, stretches
from xigtedit.model.tokens import is_right_to_left

# The scripts that Charis SIL lacks, each with fonts that have it.
FONTS = {
    **{
        script: (f"Noto Serif {script}", f"Noto Sans {script}", "FreeSerif", "DejaVu Sans")
        for script in re.findall(
            r"\w+",
            """Syriac Thaana Adlam Devanagari Bengali Gurmukhi Gujarati Tamil Telugu Kannada
            Malayalam Sinhala Thai Lao Khmer Myanmar Tibetan Georgian Armenian Ethiopic Cherokee""",
        )
    },
    # Noto comes last here, as some of its releases have no hyphen or equals sign.
    "Arabic": ("Scheherazade New", "Amiri", "DejaVu Sans", "Arial", "Noto Naskh Arabic"),
    "Hebrew": ("Ezra SIL", "DejaVu Sans", "Arial", "Noto Serif Hebrew"),
    "Greek": ("Gentium Plus", "Noto Serif", "DejaVu Serif"),
    "Han": ("Noto Serif CJK SC", "Noto Sans CJK SC", "FandolSong-Regular.otf"),
    "Kana": ("Noto Serif CJK JP", "Noto Sans CJK JP"),
    "Hangul": ("Noto Serif CJK KR", "Noto Sans CJK KR"),
}
_CLASSES = {**{name: rf"\p{{{name}}}" for name in FONTS}, "Kana": r"\p{Hiragana}\p{Katakana}ー"}
_CLASSES["Arabic"] += r"\u060c\u061b\u061f\u0640\u064b-\u0655\u0670"
RIGHT_TO_LEFT = ("Arabic", "Hebrew", "Syriac", "Thaana", "Adlam")
# Separators stay inside a run, or the morphemes of a right-to-left word would change places.
# A lone Greek letter is IPA, and stays in the font of its word.
_SCRIPTS = regex.compile(
    "|".join(
        rf"(?P<{name}>[{letters}]"
        rf"(?:{'[-=]?' * (name in RIGHT_TO_LEFT)}"
        rf"[{letters}\p{{M}}\u200c\u200d]){'+' if name == 'Greek' else '*'})"
        for name, letters in _CLASSES.items()
    )
)
_SPECIAL = {
    **{ord(char): f"\\{char}" for char in "&%$#_{}"},
    ord("\\"): r"\textbackslash{}",
    ord("~"): r"\textasciitilde{}",
    ord("^"): r"\textasciicircum{}",
    ord("<"): r"\textless{}",
    ord(">"): r"\textgreater{}",
    ord("|"): r"\textbar{}",
    ord('"'): r"\textquotedbl{}",
    ord("`"): r"\textasciigrave{}",
    ord("∅"): r"$\emptyset$",
}
# Doubled, these would fuse into another character, or end a line of expex.
_DOUBLED = re.compile(r"([-',/])(?=\1)")
_BRACKET = re.compile(f"([{re.escape(''.join(MIRRORED))}])")


def escaped(text: str, has_labels: bool = False) -> str:
    text = " ".join(text.split())
    if not has_right_to_left(text):
        return _escaped(text, has_labels)
    base, pieces = is_right_to_left(text), []
    for piece, is_rtl in stretches(text):
        written = _mirrored(piece) if is_rtl else _escaped(piece, has_labels)
        pieces.append(written if is_rtl == base else _directed(written, is_rtl))
    return _directed("".join(pieces), True) if base else "".join(pieces)


def _directed(written: str, is_rtl: bool) -> str:
    return f"\\igt{'RTL' if is_rtl else 'LTR'}{{{written}}}"


def _mirrored(text: str) -> str:
    """A bracket is printed facing the other way, and stays itself for our reader."""
    return "".join(
        f"\\igtmirror{{{_escaped(MIRRORED[piece])}}}{{{_escaped(piece)}}}"
        if piece in MIRRORED
        else _escaped(piece)
        for piece in _BRACKET.split(text)
    )


def _escaped(text: str, has_labels: bool = False) -> str:
    pieces = []
    for run, is_label in runs(text, has_labels):
        run = _DOUBLED.sub(r"\1{}", run.translate(_SPECIAL))
        pieces.append(f"\\textsc{{{run}}}" if is_label else run)
    return "".join(pieces)


def with_fonts(text: str, used: set[str], scripts: Collection[str] = FONTS) -> str:
    """Each run of one of these scripts in its own font. Those met are added to `used`."""

    def switched(match: "regex.Match[str]") -> str:
        if (script := str(match.lastgroup)) not in scripts:
            return match[0]
        used.add(script)
        return f"{{\\font{script} {match[0]}}}"

    return text if text.isascii() else _SCRIPTS.sub(switched, text)


def font_setup(script: str) -> str:
    """The first of the fonts that is installed, unless the author has defined the command."""
    option = "" if script in ("Han", "Kana", "Hangul") else f"[Script={script}]"
    lines = [
        f"\\IfFontExistsTF{{{font}}}{{\\providecommand\\font{script}"
        f"{{\\upshape\\fontspec{{{font}}}{option}}}}}{{%"
        for font in FONTS[script]
    ]
    return "\n".join([*lines, f"\\providecommand\\font{script}{{}}"]) + "}" * len(lines) + "\n"
