import pytest

from xigtedit.model.languages import Language, with_language, with_meta
from xigtedit.model.orthography import DEFAULT, TYPE, Orthography, as_attributes, orthography_of


def words(text: str, orthography: Orthography = DEFAULT, known: tuple[str, ...] = ()) -> str:
    return " ".join(text[start:end] for start, end in orthography.words(text, known))


@pytest.mark.parametrize("sign", "'’")
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("mika tsik' 'ama", "mika tsik' 'ama"),
        ("na', k'ak'.", "na' , k'ak' ."),
        ("'ama k'ak'", "'ama k'ak'"),
        ("'Oku ou 'alu ki he fale'.", "'Oku ou 'alu ki he fale' ."),
        ("“'ama na' sa'”", "“ 'ama na' sa' ”"),
        ("sa 'mika tolu' nemi", "sa ' mika tolu ' nemi"),
        ("sa: 'mika tsik' tolu.'", "sa : ' mika tsik' tolu .'"),
        ("''ama tsik''", "' 'ama tsik' '"),
        ("Pita-Sione - na", "Pita-Sione - na"),
    ],
)
def test_an_apostrophe_is_a_letter_unless_it_quotes(text: str, expected: str, sign: str) -> None:
    assert words(text.replace("'", sign)) == expected.replace("'", sign)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sa ‘mika tsik’ tolu’ nemi", "sa ‘ mika tsik’ tolu ’ nemi"),
        ("‘mika’ sa ‘k’ak’’", "‘ mika ’ sa ‘ k’ak’ ’"),
        ("'a Sione: ‘mika tolu’", "'a Sione : ‘ mika tolu ’"),
        ("f(x,y) 3,5 a,b", "f(x,y) 3,5 a , b"),
        ("‘Oku ou ‘alu", "‘Oku ou ‘alu"),
        ("mika—tolu… 3.5 dog(F)", "mika — tolu … 3.5 dog(F)"),
        ("ខ្ញុំ\u200bទៅ\u200bផ្សារ។", "ខ្ញុំ ទៅ ផ្សារ ។"),
        ("می\u200cروم.\u200f \u200e mi\u00adka", "می\u200cروم .\u200f mi\u00adka"),
    ],
)
def test_words_by_default(text: str, expected: str) -> None:
    assert words(text) == expected


def test_known_words_and_the_orthography_settle_what_could_be_a_quotation() -> None:
    assert words("'ama tsik'") == "' ama tsik '"
    assert words("'ama tsik'", known=("tsik'",)) == "'ama tsik'"
    assert words("'ama tsik'", Orthography(single_quotes=False)) == "'ama tsik'"


def test_the_user_says_which_signs_are_letters_and_breaks() -> None:
    own = Orthography(letters="!:", breaks="·")
    assert words("!Xoo ma: l'ami a-b c·d e\u200bf", own) == "!Xoo ma: l ' ami a - b c d e\u200bf"


@pytest.mark.parametrize(
    ("orthography", "order"),
    [
        (DEFAULT, "a ab Ab áb a-c ad e ez ɛa f ka kz k'a n ŋa o z 'a"),
        (Orthography(multigraphs=("ch", "ng")), "ca cu cha da na nu Nga o"),
        (Orthography(alphabet=("o", "a", "ng", "n", "ä", "'")), "o a áo an nga na ä ’a 'n b"),
    ],
)
def test_alphabetical_order(orthography: Orthography, order: str) -> None:
    assert sorted(set(order.split()), key=orthography.sort_key) == order.split()


def test_each_language_of_a_file_has_its_own() -> None:
    tongan = Orthography("'", False, "·\u200b", ("ng",), ("a", "ng"))
    corpus = with_meta((), {"type": TYPE, "language": "ton", **as_attributes(tongan)})
    assert orthography_of(corpus, Language("Tongan", "ton")) == tongan
    assert orthography_of(corpus, "Tongan (ton)") == tongan
    assert orthography_of(corpus, Language("Welsh")) == orthography_of(corpus) == DEFAULT
    assert orthography_of(with_language(corpus, "", "ton")) == tongan
    corpus = with_meta(corpus, {"type": TYPE, "letters": "!"})
    assert orthography_of(corpus, Language("Welsh")) == Orthography("!")
