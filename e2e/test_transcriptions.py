"""The page keeps a transcription as it is, and asks what the sentences are only in doubt."""

from playwright.sync_api import expect

from tests.igts import glossed
from tests.web.test_sentence_kind import MARKED, UNMARKED


def test_a_respelled_morpheme_is_an_underlying_form_until_the_lines_are_called_segmented(screen):
    s = screen(glossed("mika tolu sa"))
    s.fill("m1", "mikka")
    expect(s.cell("m1")).to_have_attribute("data-mode", "shadows")
    s.command("transcriptions or segmented")
    s.choose("segmented lines")
    expect(s.notice).to_contain_text("segmented lines")
    s.fill("m2", "tonlu")
    s.shows("p", "mika tonlu sa")


def test_in_doubt_it_asks_once_and_keeps_the_answer_in_the_file(screen):
    s = screen(MARKED, UNMARKED)
    s.fill("m1", "mi-ka")
    s.prompt.get_by_role("button", name="Transcriptions").click()
    s.shows("m", "mi", "ka", "tolu", "mi")
    s.fill("m2", "ton")
    expect(s.cell("m2")).to_have_attribute("data-mode", "shadows")
    assert s.saved()["p"] == ["mika tolu-mi"]
    assert '"xigtedit-sentences" value="transcription"' in s.path.read_text()
