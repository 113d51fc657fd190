"""The benchmark counts keys as the page takes them."""

import pytest

from bench.glossing import Commonest, Editor, keys_by_word, sentences
from bench.keys import keys_to_gloss

TEXT = r"""\t Tolumi sa, nemika.
\m tolu-mi sa nemi-ka
\g run-PST Q sleep-FUT
\l Did he run, and will he sleep?

\t tolumi nemimi !
\m tolu-mi nemi-mi !
\g run-PST sleep-PST !
\l He ran and slept!
"""


@pytest.mark.parametrize(
    ("offers", "last"),
    [(Commonest(by_morpheme=False), 8 + 10), (Commonest(by_morpheme=True), 8 + 1), (Editor(), 1)],
)
def test_a_new_word_is_typed_and_a_right_offer_takes_one_key(tmp_path, offers, last):
    (path := tmp_path / "text.txt").write_text(TEXT)
    assert keys_by_word(list(sentences(path)), offers) == [8 + 8, 1 + 2, 8 + 10, 1, last]


@pytest.mark.parametrize(
    ("options", "keys"),
    [
        ([["sleep"], []], 1 + 4),
        ([["sleep"], ["FUT"]], 2 + 4),  # Enter alone would take FUT too
        ([["lie", "sleep"], ["PST"]], 3 + 1),
    ],
)
def test_glosses_are_accepted_picked_from_the_list_or_typed(options, keys):
    assert keys_to_gloss(["sleep", "PST"], options, spread=True) == keys
