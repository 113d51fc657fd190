"""The picture on a laptop: it fits, zooms, pans and folds, and updates leave the user alone."""

import re
from xml.etree import ElementTree

from playwright.sync_api import expect

from tests.igts import arcs, enriched, glossed, links, tags, tier

LAPTOP = {"width": 1366, "height": 768}


def sentence(length, id_="i1"):
    """Each word depends on the next, and is linked to a word of the translation."""
    numbers = range(1, length + 1)
    more = [
        tags(*["NOUN"] * length),
        arcs(*((n, (n + 1) % (length + 1), "nmod") for n in numbers)),
        links(*((f"tw{n}", f"g{2 * n - 1}") for n in numbers)),
    ]
    lines = (" ".join(form.format(n) for n in numbers) for form in ("tol{}-mi", "go{}-PL", "to{}"))
    return glossed(*lines, style="standoff", id_=id_, more=more)


def scale(s):
    return s.page.locator(".picture").evaluate("picture => Number(picture.style.scale)")


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def exported(s):
    with s.page.expect_download() as picture:
        s.command("picture as svg")
    texts = ElementTree.parse(picture.value.path()).findall("{*}text")
    return [(text.text, float(text.get("x")), float(text.get("y"))) for text in texts]


def test_twelve_words_show_their_rows_and_their_picture_together(screen):
    s = screen(sentence(12), viewport=LAPTOP)
    for part in s.cell("p1"), s.cell("pos12"), s.cell("tw12"), s.cell("ds12"), s.end("tw12"):
        expect(part).to_be_in_viewport(ratio=0.99)
    assert scale(s) > 0.9


def test_a_long_sentence_fits_zooms_pans_and_is_exported_whole(screen):
    s = screen(sentence(28), viewport=LAPTOP, has_touch=True)
    first, last, fit = s.end("w1"), s.end("w28"), s.page.locator("[data-action=zoom-fit]")
    for word in first, last:
        expect(word).to_be_in_viewport(ratio=0.99)
    s.page.evaluate("document.fonts.ready")
    whole, fitting = exported(s), scale(s)

    # The wheel alone goes on to the rows. With Ctrl it zooms, around the pointer.
    x, y = middle(s.end("w14"))
    s.page.mouse.move(x, y)
    s.page.mouse.wheel(0, 600)
    expect(s.button("History")).to_be_in_viewport()
    s.page.keyboard.down("Control")
    s.page.mouse.wheel(0, -100)
    s.page.keyboard.up("Control")
    expect(fit).to_have_text(f"{fitting * 125:.0f}%")
    assert abs(middle(s.end("w14"))[0] - x) < 2

    touch = s.page.context.new_cdp_session(s.page)
    for kind, spread in ("touchStart", [-50, 50]), ("touchMove", [-100, 100]), ("touchEnd", []):
        points = [{"x": x + offset, "y": y} for offset in spread]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect(fit).to_have_text(f"{fitting * 250:.0f}%")

    s.end("w14").focus()
    s.press("Alt+h")
    expect(first).to_have_count(0)
    expect(s.end("w14")).to_be_focused()
    for (text, *place), (same, *former) in zip(exported(s), whole, strict=True):
        assert text == same
        assert all(abs(a - b) <= 1.5 for a, b in zip(place, former, strict=True))
    s.page.get_by_role("button", name=re.compile("^Unfold")).click()

    s.press("0", "End")
    expect(first).not_to_be_in_viewport()
    expect(last).to_be_in_viewport()
    s.press("Home")
    first.hover()
    s.page.mouse.down()
    frame = s.page.locator(".picture-frame").bounding_box()
    s.page.mouse.move(frame["x"] + frame["width"] - 2, middle(first)[1])
    expect(s.end("tw28")).to_be_in_viewport(ratio=0.99)
    s.press("Escape")
    s.page.mouse.up()

    s.press("Control+Shift+f")
    expect(s.cell("p1")).not_to_be_in_viewport()
    assert scale(s) > fitting
    s.press("Escape")
    expect(s.button("Structure")).to_be_in_viewport()
    expect(s.page.locator(".fills-window")).to_have_count(0)


def test_an_update_disturbs_no_zoom_fold_focus_drag_or_list(screen):
    s = screen(enriched(), viewport=LAPTOP)

    def update(**command):
        status, answer = s.server.command(**command)
        assert status == 200, answer

    s.settle()
    s.press("Alt+t")
    s.cell("ps5").click()
    s.press("Alt+h")
    s.page.locator("[data-action=zoom-in]").click()
    zoom = scale(s)
    update(op="set_tree", tier="ps", text="(S (X (AUX Did)) (NP (D the) (N dog)) (VP (V run)))")
    s.shows("ps", "S", "X", "AUX", "NP", "VP", "V")
    expect(s.page.locator(".cell:focus")).to_have_text("NP")
    assert scale(s) == zoom

    s.press("Control+u")
    update(op="set_tree", tier="ps", text="(S (AUX Did) (NP (D the) (N dog)) (VP (V run)))")
    s.shows("ps", "S", "AUX", "NP", "VP", "V")
    s.choose("VP")
    expect(s.notice).to_contain_text(re.compile("NP.*is now under.*VP"))

    s.show("ds")
    s.end("w1").hover()
    s.page.mouse.down()
    s.end("w3").hover()
    update(item="g1", text="hound")
    expect(s.cell("g1")).to_have_text("hound")
    expect(s.end("g1")).to_have_text("dog")
    s.page.mouse.up()
    expect(s.end("g1")).to_have_text("hound")
    s.saved()
    assert 'dep="w3" head="w1"' in s.path.read_text()


def test_lists_show_glosses_and_take_every_key_and_the_change_is_shown(screen):
    s = screen(enriched(), glossed("pelu sa", id_="i2"), viewport=LAPTOP)
    s.cell("p1").click()
    s.press("Control+u")
    expect(s.page.locator("[role=option] .gloss")).to_have_text(["dog", "run-PST", "Q"])
    s.type("Q\ndog\n")
    expect(s.notice).to_contain_text(re.compile("sa.*now depends on.*mika.*not on.*tolu-mi"))
    s.page.wait_for_function("document.querySelector('[data-line=ds3]').getAnimations().length")

    s.cell("pos1").click()
    s.press("Control+a", "Control+u")
    s.type("run\nPROPN\n")
    expect(s.notice).to_contain_text(re.compile("mika.*is now PROPN, not N"))
    s.fill("w3", "sam", then="Control+l")
    s.type("Did\n")
    expect(s.page.locator("[data-link]")).to_have_count(3)
    s.shows("w", "mika", "tolu-mi", "sam")
    s.shows("p", "mika tolu-mi sam")

    s.press("Alt+ArrowDown")
    s.cell("w1").filter(has_text="pelu").click()
    s.press("Control+l")
    s.type("do\n")
    expect(s.notice).to_contain_text("no word alignment")
    s.shows("w", "pelu", "sa")


def test_the_translations_tree_stands_upright_and_the_arrows_follow_it(screen):
    cycle = [{"dep": f"tw{n}", "head": f"tw{n % 4 + 1}", "text": "dep"} for n in (1, 2, 3, 4)]
    heads = tier("td", "dependencies", cycle, dep="tw", head="tw")
    s = screen(enriched().replace("  </igt>", f"{heads}</igt>"), viewport=LAPTOP)
    s.settle()
    s.press("F8")
    expect(s.page.locator("[data-structure=td]")).to_have_attribute("aria-pressed", "true")
    expect(s.page.locator(".cell[data-tier=td]:focus")).to_be_visible()
    assert middle(s.cell("td1"))[1] < middle(s.end("tw1"))[1] < middle(s.end("w1"))[1]
    s.press("Alt+t")
    s.end("tw3").focus()
    heights = []
    for item in "ps3", "ps5", "ps6":
        s.press("ArrowUp")
        expect(s.cell(item)).to_be_focused()
        heights.append(middle(s.cell(item))[1])
    assert heights == sorted(heights, reverse=True)
    s.press("ArrowUp")
    expect(s.page.locator(".interlinear .cell:focus")).to_be_visible()
