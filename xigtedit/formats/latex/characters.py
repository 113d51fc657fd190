"""What the commands of LaTeX and tipa stand for."""

import unicodedata


def _table(entries: str, prefix: str = "\\") -> dict[str, str]:
    words = entries.split()
    return {prefix + name: text for name, text in zip(words[::2], words[1::2], strict=True)}


def _commands(names: str) -> set[str]:
    return {f"\\{name}" for name in names.split()}


def _greek() -> dict[str, str]:
    table: dict[str, str] = {}
    for letter in "αβγδεζηθικλμνξπρστυφχψω":
        name = unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
        table |= {f"\\{name}": letter, f"\\text{name}": letter, f"\\{name.title()}": letter.upper()}
    return table


ACCENTS = _table(
    """' \u0301 ` \u0300 ^ \u0302 " \u0308 ~ \u0303 = \u0304 . \u0307 u \u0306 v \u030c H \u030b
    r \u030a c \u0327 k \u0328 d \u0323 b \u0331 t \u0361 textsubdot \u0323 textsubbar \u0331
    textsubring \u0325 textsubtilde \u0330 textsubumlaut \u0324 textsubbridge \u032a
    textsubarch \u032f textsyllabic \u0329 texttoptiebar \u0361 textbottomtiebar \u035c
    textpolhook \u0328 textdoublegrave \u030f acute \u0301 grave \u0300 hat \u0302 tilde \u0303
    bar \u0304 check \u030c"""
)
LETTERS = {
    **_greek(),
    **_table(
        r"""& & % % $ $ # # _ _ { { } } ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å ss ß l ł L Ł i ı j ȷ
        ng ŋ NG Ŋ dh ð DH Ð th þ TH Þ dj đ DJ Đ dots … ldots … textellipsis … dag † ddag ‡ S § P ¶
        ob [ cb ] op ( cp ) lbrack [ rbrack ] slash / textbackslash \ backslash \ textasciitilde ~
        Tilde ~ sim ~ texttildelow ~ textasciicircum ^ textasciigrave ` textunderscore _ textless <
        textgreater > langle < rangle > textlangle < textrangle > textbar | textbraceleft {
        textbraceright } textquotedbl " textquotesingle ' textquoteleft ‘ textquoteright ’ lq ‘ rq ’
        textquotedblleft “ textquotedblright ” glqq „ grqq “ glq ‚ grq ‘ guillemotleft «
        guillemotright » textendash – textemdash — textexclamdown ¡ textquestiondown ¿ emptyset ∅
        varnothing ∅ rightarrow → to → textrightarrow → leftarrow ← Rightarrow ⇒ times × pm ± ast *
        textasteriskcentered * textdegree ° cdot · textperiodcentered · pounds £ euro € prime ′
        checkmark ✓ varepsilon ε textglotstop ʔ textrevglotstop ʕ textraiseglotstop ˀ textschwa ə
        textepsilon ɛ textrevepsilon ɜ textopeno ɔ textltailn ɲ textltailm ɱ texteng ŋ engma ŋ
        textbari ɨ textbaru ʉ textbaro ɵ textesh ʃ textyogh ʒ textteshlig ʧ textdyoghlig ʤ
        textgamma ɣ textphi ɸ textupsilon ʊ textiota ɩ textsci ɪ textscy ʏ textscg ɢ textscn ɴ
        textscr ʀ textinvscr ʁ textscripta ɑ textscriptg ɡ textscriptv ʋ textturna ɐ textturnv ʌ
        textturnm ɯ textturnr ɹ textturny ʎ textturnh ɥ textturnw ʍ textturnscripta ɒ
        textramshorns ɤ textfishhookr ɾ textrtaild ɖ textrtailt ʈ textrtailn ɳ textrtaill ɭ
        textrtailr ɽ textrtails ʂ textrtailz ʐ texthtb ɓ texthtd ɗ texthtg ɠ texthth ɦ texthtk ƙ
        textbeltl ɬ textlyoghlig ɮ textctc ɕ textctz ʑ textctj ʝ textcrh ħ textbardotlessj ɟ
        textlengthmark ː texthalflength ˑ textprimstress ˈ textsecstress ˌ textdownstep ꜜ
        textupstep ꜛ textbullseye ʘ textpipe ǀ textdoublepipe ǁ textdoublebarpipe ǂ"""
    ),
}
TIPA = _table(
    """@ ə A ɑ B β C ɕ D ð E ɛ F ɸ G ɣ H ɦ I ɪ J ʝ K ʁ L ʎ M ɱ N ŋ O ɔ P ʔ Q ʕ R ɾ S ʃ T θ U ʊ V ʋ
    W ɯ X χ Y ʏ Z ʒ 0 ʉ 1 ɨ 2 ʌ 3 ɜ 4 ɥ 5 ɐ 6 ɒ 7 ɤ 8 ɵ 9 ɘ : ː ; ˑ " ˈ""",
    "",
)
TIPA_PAIRS = _table(
    """:d ɖ :l ɭ :n ɳ :r ɽ :R ɻ :s ʂ :t ʈ :z ʐ ;B ʙ ;G ɢ ;H ʜ ;L ʟ ;N ɴ ;R ʀ !b ɓ !d ɗ !g ɠ !j ʄ
    !G ʛ !o ʘ *r ɹ *w ʍ *h ħ *j ɟ *n ɲ *l ɬ *z ɮ"""
)
RAISED = dict(zip("0123456789hjwnmlrsyɣʕŋ", "⁰¹²³⁴⁵⁶⁷⁸⁹ʰʲʷⁿᵐˡʳˢʸˠˤᵑ", strict=True))
LOWERED = dict(zip("0123456789ijk", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ", strict=True))
LIGATURES = {"---": "—", "--": "–", "``": "“", "''": "”", "!`": "¡", "?`": "¿", "`": "‘"}

SPACES = {
    "~",
    "\\ ",
    *_commands(", ; : > quad qquad enspace space thinspace newline endgraf par \\"),
}
# Of each command: the style that it gives to its argument, or to the rest of its group.
STYLES = {
    **dict.fromkeys(_commands("textsc MakeUppercase uppercase gls gl"), "capitals"),
    **dict.fromkeys(_commands("textsuperscript super"), "raised"),
    "\\textsubscript": "lowered",
    "\\textipa": "tipa",
    **dict.fromkeys(_commands("textup textnormal"), "plain"),
}
SWITCHES = {
    **dict.fromkeys(_commands("sc scshape"), "capitals"),
    **dict.fromkeys(_commands("rm upshape normalfont it itshape"), "plain"),
    "\\tipaencoding": "tipa",
}
# These change only the looks. A group after one is read like any other.
SILENT = _commands(
    """- / ! @ textit textbf textsl textsf texttt textrm textmd emph underline uline ul mbox hbox
    fbox text mathrm mathit mathbf ensuremath em bf sl sf tt bfseries slshape mdseries rmfamily
    sffamily ttfamily tiny scriptsize footnotesize small normalsize large Large noindent indent
    smallskip medskip bigskip newpage clearpage pagebreak nopagebreak nobreak linebreak samepage
    largerpage relax protect xspace footnotemark centering raggedright strut unskip glend fi url
    nogloss ljudge judge ignorespaces allowbreak sloppy leavevmode hfill hfil break nobreakdash
    selectfont hline toprule midrule bottomrule lsptoprule lspbottomrule addlinespace
    textenglish textrussian textgreek textarabic texthebrew textfrench textgerman textspanish
    textcyrillic texthindi textsanskrit RL LR db igtRTL igtLTR igtline igtfromright"""
)
# How many arguments of each are no part of the text.
DROPPED = {
    **dict.fromkeys(
        _commands(
            """label index is il ia ist ilt iat hspace vspace phantom hphantom vphantom
            textcolor color colorbox parbox raisebox scalebox foreignlanguage href begin end
            hypertarget nocite exewidth judgewidth lingset enlargethispage selectlanguage
            igtmirror fontspec fontfamily fontseries fontshape fontencoding addfontfeature
            addfontfeatures setmainfont CJKfamily CJKfontspec linespread textlang babeltags
            rotatebox includegraphics cline cmidrule rowcolor cellcolor"""
        ),
        1,
    ),
    **dict.fromkeys(_commands("isi ili makebox footnotemark largerpage pagebreak item"), 0),
    **dict.fromkeys(_commands("fontsize fcolorbox rule multicolumn multirow"), 2),
    "\\usefont": 4,
    **dict.fromkeys(_commands("setcounter addtocounter setlength settowidth resizebox"), 2),
}
ASIDES = _commands("footnote footnotetext source jambox trailingcitation rightcomment marginpar")
REFERENCES = _commands("ref REF sectref tabref figref pageref cref Cref getref eqref")
COMMANDS = {
    *ACCENTS,
    *LETTERS,
    *SPACES,
    *STYLES,
    *SWITCHES,
    *SILENT,
    *DROPPED,
    *ASIDES,
    *REFERENCES,
}
