"""The page of `redraft explain --html`, in headless Chromium."""

import json
import shutil

import pytest
from workbench_support import GREETS, ROOT, greeting, run

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
if CHROMIUM is None:
    pytest.skip("chromium is not on the PATH", allow_module_level=True)
playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
pytestmark = pytest.mark.any_prolog

QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def explained(browser, tmp_path):
    """Opens the page for some arguments. It must raise no error and ask for nothing else."""
    file, page, faults = tmp_path / "page.html", browser.new_page(offline=True), []
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url == file.as_uri() or faults.append(request.url))

    def show(*arguments):
        status, said = run("explain", *arguments, "--html", file)
        assert status == 0, said
        page.goto(file.as_uri())
        return page

    yield show
    page.close()
    assert faults == []


def passive(explained, folder, meaning=GREETS):
    return explained("-g", greeting(folder), "-i", json.dumps(meaning), "--avoid", "greets")


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def test_a_click_on_a_word_lights_its_choices(explained, tmp_path):
    page = passive(explained, tmp_path)
    assert texts(page, ".drafts mark") == ["greets"]
    assert "greets" in " ".join(texts(page, ".drafts del"))
    assert "greeted by" in " ".join(texts(page, ".drafts ins"))
    page.locator("#words button", has_text="by").click()
    assert texts(page, "#choices .lit b") == ["voice:passive"]
    assert texts(page, "#choices .behind b") == ["category:clause"]
    assert "voice:active" in texts(page, "#retracted .lit b")
    page.locator("#words button", has_text="children").click()
    assert "article:definite" in texts(page, "#choices .lit b")
    assert page.inner_text("#matrix-title") == "Features of patient.noun"
    assert "plural" in page.inner_text("#matrix")
    page.locator("#choices button", has_text="article:definite").click()
    assert texts(page, "#words .lit") == ["The", "children"]
    page.locator(".drafts del [data-word]", has_text="greets").click()
    assert page.inner_text("#shown") == "Inside draft 1"
    assert "next culprit" in page.locator("#choices .lit", has_text="voice:active").inner_text()


def test_the_keyboard_reaches_everything(explained, tmp_path):
    page = passive(explained, tmp_path)
    for key in ["Tab", "Enter", "Tab", "Tab", "ArrowRight", "Enter"]:
        page.keyboard.press(key)
    assert page.inner_text("#shown") == "Inside draft 1"
    assert texts(page, "#words [aria-pressed=true]") == ["greets"]
    for key in ["Tab", "End", "Enter"]:
        page.keyboard.press(key)
    assert texts(page, "#words .lit") == ["the", "children"]
    for key in ["Tab", "ArrowDown", "Enter"]:
        page.keyboard.press(key)
    assert page.inner_text("#matrix-title") == "Features of patient"


def test_markup_in_an_input_stays_text(explained, tmp_path):
    name = "</script><!--<script>document.title='run'</script><img src=x>&amp;\u2028\"'"
    page = passive(explained, tmp_path, GREETS | {"agent": {"lex": name, "kind": "name"}})
    assert name in page.text_content(".final") and name in page.text_content("#words")
    assert name in page.text_content("#matrix")
    assert page.title() != "run" and page.locator("img").count() == 0


def test_ten_sentences_fit_a_narrow_screen(explained):
    document = json.loads((ROOT / "grammars/english/examples/archive.json").read_text())
    for name in ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus"]:
        document["text"].append({"verb": "visit", "subject": name, "object": f"{name}'s aunt"})
    page = explained("-i", json.dumps(document))
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.inner_text("#words") == page.inner_text(".final")
    assert page.inner_text(".final").count(".") == 10
    page.locator("#words button", has_text="fourth").click()
    assert 0 < page.locator("#choices button").count() < 60
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize(
    ("name", "example"),
    [
        ("dcg-questions", "input.txt"),
        ("ale-paper", "examples/calls-up.txt"),
        ("tag-german", "examples/ball.sem"),
        ("gpsg-orders", "examples/shipped.json"),
        ("japanese", "examples/document-room.json"),
    ],
)
def test_every_formalism_has_a_page(explained, name, example):
    page = explained(ROOT / "grammars" / name / example, "-g", name)
    page.locator("#words button").first.click()
    assert page.locator("#tree [aria-selected=true]").count() == 1
    assert page.is_visible("#matrix .avm >> nth=0") == (name != "dcg-questions")
