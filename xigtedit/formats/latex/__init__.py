"""LaTeX, with the packages gb4e, langsci-gb4e, expex and linguex."""

import re
from functools import partial

from xigtedit.formats.format import CERTAIN, LIKELY, NO, POSSIBLE, Format
from xigtedit.formats.identify import is_markdown
from xigtedit.formats.latex.read import read
from xigtedit.formats.latex.write import document, fragment
from xigtedit.formats.reading import Reading

_EXAMPLE = re.compile(
    r"\\(?:begingl\b|(?:di|tri)gloss[\[{]|begin\{(?:exe|xlist|document)\}|documentclass|ea\s*\\gll|(?:ex|exg|ag)\."
    r"|gll+\b[^\n]{0,999}\n?[^\n]{0,999}\\\\)"
)
_MARKUP = re.compile(r"\\(?:chapter|section|textsc|label)\{|\\gll\b|^\\(?:xe|z)\s*$", re.MULTILINE)
_GLOSSED_LINE = re.compile(
    r"^ *(?:\\[^`\n]{0,200})?\\(?:gll+\b|begingl\b|(?:ex|[a-f])g\.|(?:di|tri)gloss)", re.MULTILINE
)


def _detect(reading: Reading) -> int:
    if reading.root:
        return NO
    if is_markdown(reading.name):  # its prose may only speak of LaTeX
        return CERTAIN if _GLOSSED_LINE.search(reading.head) else NO
    if _EXAMPLE.search(reading.head):
        return CERTAIN
    if reading.name.lower().endswith(".tex"):
        return LIKELY
    return POSSIBLE if _MARKUP.search(reading.head) else NO


FORMATS = [
    Format("latex", "LaTeX", (".tex",), _detect, read, partial(document, "gb4e"), "gb4e"),
    *(
        Format(f"latex-{n}", f"LaTeX with {n}", (), write=partial(document, n), copied_as=n)
        for n in ("expex", "linguex")
    ),
    *(
        Format(n, f"Examples for {n}", (), write=partial(fragment, n), copied_as=n)
        for n in ("gb4e", "expex", "linguex")
    ),
]
