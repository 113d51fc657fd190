"""Write text so that LaTeX prints every character as it is."""

import re

import regex

from xigtedit.formats.documents.example import runs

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
_CLASSES["Arabic"] += r"\u064b-\u0655\u0670"
_RIGHT_TO_LEFT = ("Arabic", "Hebrew", "Syriac", "Thaana", "Adlam")
# Separators stay inside a run, or the morphemes of a right-to-left word would change places.
# A lone Greek letter is IPA, and stays in the font of its word.
_SCRIPTS = regex.compile(
    "|".join(
        rf"(?P<{name}>[{letters}]"
        rf"(?:{'[-=]?' * (name in _RIGHT_TO_LEFT)}"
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


def escaped(text: str, has_labels: bool = False) -> str:
    pieces = []
    for run, is_label in runs(" ".join(text.split()), has_labels):
        run = _DOUBLED.sub(r"\1{}", run.translate(_SPECIAL))
        pieces.append(f"\\textsc{{{run}}}" if is_label else run)
    return "".join(pieces)


def with_fonts(text: str, used: set[str]) -> str:
    """Each run of another script in its own font. The scripts met are added to `used`."""

    def switched(match: "regex.Match[str]") -> str:
        used.add(script := str(match.lastgroup))
        return f"{{\\font{script} {match[0]}}}"

    return text if text.isascii() else _SCRIPTS.sub(switched, text)


def font_setup(script: str) -> str:
    """The first of the fonts that is installed."""
    option = "" if script in ("Han", "Kana", "Hangul") else f"[Script={script}]"
    if script in _RIGHT_TO_LEFT:  # XeTeX turns the letters round by itself, and LuaTeX does not
        option += r"\ifdefined\textdir\textdir TRT\fi\relax"
    lines = [f"\\newcommand\\font{script}{{}}"]
    lines += [
        f"\\IfFontExistsTF{{{font}}}{{\\renewcommand\\font{script}"
        f"{{\\upshape\\fontspec{{{font}}}{option}}}}}{{}}"
        for font in reversed(FONTS[script])
    ]
    return "\n".join(lines) + "\n"
