"""Definitions for what the packages lack: many aligned lines, and right-to-left examples."""

from collections.abc import Collection, Iterator

MOST_LINES = 8
PACKAGE_LINES = 3
"""gb4e and linguex stop at \\glll."""

_COLUMNS = r"""\def\igtlast{\igtend}
\def\igtstore#1#2\igtend{\expandafter\def\expandafter#1\expandafter{\romannumeral-`0#2\igtend}}
\def\igtnext#1{\expandafter\igtsplit\expandafter#1\expandafter\relax#1}
\def\igtsplit#1#2 #3\igtend{\hbox{\strut\smash{#2}}\gdef#1{#3\igtend}}
\def\igtcolumn#1#2{\vtop{\halign{#1##\hfil\cr#2}}}
\def\igtcolumns#1{\leavevmode\begingroup\rightskip=0pt plus 1fil\lineskip=1ex
  \loop\igtcolumn{}{#1}\hskip.6em
  \unless\ifx\igtrowa\igtlast\repeat\par\endgroup}
"""

DIRECTIONS = r"""\ifdefined\textdir
  \def\igtRTL#1{\leavevmode{\textdir TRT\relax#1}}
  \def\igtLTR#1{\leavevmode{\textdir TLT\relax#1}}
\else\TeXXeTstate=1
  \def\igtRTL#1{\leavevmode{\beginR#1\endR}}
  \def\igtLTR#1{\leavevmode{\beginL#1\endL}}
\fi
\def\igtmirror#1#2{\igtLTR{#1}}
"""

# The glue that fills a line stands among the words, so that the example's number stays in place.
# The taller strut leaves room for vowel signs.
_FROM_RIGHT = r"""\def\igtline#1{\igtRTL{#1\hfill\kern0pt}}
\def\igtfromright{LETS
  \def\strut{\vrule width0pt height1.05em depth.45em\relax}%
  \def\glt{\par\nobreak\advance\leftskip0pt plus 1fill\relax\def\hfill{\quad}\noindent}%
  \def\igtcolumns##1{\igtline{\loop\igtLTR{\igtcolumn{\hfill}{##1}}%
    \unless\ifx\igtrowa\igtlast\nobreak\hfil\penalty0\hskip.8em plus-1fil\repeat}%
    {\lineskip=1ex\par}}\ignorespaces}
"""


def command(count: int) -> str:
    return "g" + "l" * count


def _lines(count: int) -> str:
    rows = [f"\\igtrow{letter}" for letter in "abcdefgh"[:count]]
    arguments = "".join(f"#{at + 1}\\\\" for at in range(count))
    column = "".join(f"\\igtnext{row}\\cr" for row in rows)
    return (
        f"\\def\\igt{command(count)} {arguments}{{%\n"
        + "".join(f"  \\igtstore{row}#{at + 1} \\igtend\n" for at, row in enumerate(rows))
        + f"  \\igtcolumns{{{column}}}}}\n"
    )


def _let(counts: Collection[int]) -> str:
    return "".join(f"\\let\\{command(n)}\\igt{command(n)}" for n in sorted(counts) if n)


def definitions(long: Collection[int], from_right: Collection[int]) -> Iterator[str]:
    """Given how many aligned lines the long examples have, and the right-to-left ones."""
    if counts := sorted({*long, *from_right} - {0}):
        yield _COLUMNS
        yield from map(_lines, counts)
    if long:
        yield _let(long) + "\n"
    if from_right:
        yield _FROM_RIGHT.replace("LETS", _let(from_right) + "%")
