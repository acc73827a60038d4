#!/usr/bin/env python3
"""Tests the book, its playground and the trace page in headless Chromium.

It needs `chromium` on the path, and the packages in `requirements.txt`.
"""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Literal
from urllib.parse import urlencode

from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

PROJECT = Path(__file__).resolve().parent.parent
PHONE, DESKTOP = 360, 1280

# An atom that would show, or act, if a page took it for markup.
MARKUP = "</script><b>&amp<!--<script>"

SQUARE = "($x ^x ^x *) $square\n3 square print\n"

browser: Browser


def is_own(url: str) -> bool:
    return url.startswith("blob:") or url.endswith("/kit.js")


def setUpModule() -> None:
    global browser
    chromium = shutil.which("chromium") or sys.exit("`chromium` is not on the path")
    playwright = sync_playwright().start()
    unittest.addModuleCleanup(playwright.stop)
    browser = playwright.chromium.launch(executable_path=chromium)
    unittest.addModuleCleanup(browser.close)


class PageTest(unittest.TestCase):
    """Works in a scratch folder, and fails on a script error or on any request for more."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.complaints: list[str] = []

    def tearDown(self) -> None:
        self.assertEqual(self.complaints, [])

    def forsp(self, *args: str, status: int = 0, given: str = "") -> str:
        cargo = ["cargo", "run", "-q", "--manifest-path", str(PROJECT / "Cargo.toml"), "--"]
        ran = subprocess.run([*cargo, *args], cwd=self.folder, input=given.encode(), capture_output=True,
                             check=False)
        self.assertEqual(ran.returncode, status, ran.stderr)
        return ran.stdout.decode()

    def open(
        self, name: str, width: int = DESKTOP, scheme: Literal["light", "dark"] = "light"
    ) -> Page:
        page = browser.new_page(color_scheme=scheme, offline=True)
        self.addCleanup(page.close)
        page.set_viewport_size({"width": width, "height": 720})
        page.on("pageerror", lambda error: self.complaints.append(error.message))
        page.on(
            "request",
            lambda it: None if it.is_navigation_request() or is_own(it.url) else self.complaints.append(it.url),
        )
        name, sign, fragment = name.partition("#")
        page.goto((self.folder / name).as_uri() + sign + fragment)
        return page

    def chapter(self, name: str) -> str:
        return min(self.folder.glob(f"*-{name}.html")).name

    def assert_fits(self, page: Page) -> None:
        spill = page.evaluate("document.documentElement.scrollWidth - innerWidth")
        self.assertLessEqual(spill, 0, page.url)

    def assert_follows_colour_scheme(self, name: str) -> None:
        """The text is darker than the page in light mode, and lighter in dark mode."""
        lightness = """() => {
            const { color, backgroundColor } = getComputedStyle(document.body);
            const green = (colour) => colour.match(/\\d+/g)[1];
            return green(color) - green(backgroundColor);
        }"""
        self.assertLess(self.open(name, scheme="light").evaluate(lightness), -150)
        self.assertGreater(self.open(name, scheme="dark").evaluate(lightness), 150)


class Trace(PageTest):
    def trace(self, code: str, *flags: str, status: int = 0, width: int = DESKTOP) -> Page:
        self.forsp("trace", "-e", code, "--html", "trace.html", *flags, status=status)
        return self.open("trace.html", width)

    def assert_at(self, page: Page, word: str, stack: list[str]) -> None:
        self.assertEqual("".join(page.locator(".current").all_text_contents()), word)
        expect(page.locator("#stack li:not(.note)")).to_have_text(stack)

    def test_buttons_step_forward_and_back(self) -> None:
        page = self.trace(SQUARE)
        self.assert_at(page, "($x ^x ^x *)", [])
        for _ in range(7):
            page.click("#forward")
        self.assert_at(page, "*", ["3", "3"])
        expect(page.locator("#bindings span")).to_have_text(["x", "3"])
        expect(page.locator("#position")).to_have_text("step 8 of 9 · depth 1")
        page.click("#last")
        expect(page.locator("#output")).to_have_text("9")
        expect(page.locator("#ending")).to_be_visible()
        page.click("#back")
        self.assert_at(page, "print", ["9"])
        expect(page.locator("#output")).to_be_empty()
        page.click("#first")
        self.assert_at(page, "($x ^x ^x *)", [])

    def test_keys_and_the_slider_move_too(self) -> None:
        page = self.trace(SQUARE)
        page.locator("#slider").fill("3")
        self.assert_at(page, "square", ["3"])
        for key, word, stack in [
            ("ArrowRight", "$x", ["3"]),
            ("ArrowLeft", "square", ["3"]),
            ("n", "print", ["9"]),
            ("End", "", []),
            ("ArrowRight", "", []),
            ("Home", "($x ^x ^x *)", []),
        ]:
            page.keyboard.press(key)
            self.assert_at(page, word, stack)
        expect(page.locator("#slider")).to_have_value("0")

    def test_program_text_stays_text(self) -> None:
        page = self.trace(f"'{MARKUP} ${MARKUP} ^{MARKUP} dup print dup fail", status=1)
        page.click("#last")
        page.click("#back")
        for pane in ("source", "stack", "bindings", "output", "ending"):
            expect(page.locator(f"#{pane}")).to_contain_text(MARKUP)
        expect(page.locator("b")).to_have_count(0)

    def test_a_cut_run_says_so(self) -> None:
        page = self.trace("('t) () while", "--limit", "25")
        expect(page.locator("#cut")).to_contain_text("cut after 25 steps")
        expect(page.locator("#position")).to_contain_text("of 25")

    def test_an_empty_program_has_a_page(self) -> None:
        expect(self.trace("").locator("#ending")).to_be_visible()

    def test_the_marked_word_stays_in_view_across_the_evaluator(self) -> None:
        page, files = self.trace("(1) force 2", "--self-hosted", width=PHONE), set()
        for step in range(0, int(page.get_attribute("#slider", "max") or 0), 15):
            page.locator("#slider").fill(str(step))
            expect(page.locator(".current").first).to_be_in_viewport()
            files.add(page.inner_text("#file"))
        self.assertEqual(files, {"2-evaluator/3-core.fp"})
        self.assert_fits(page)
        self.assert_follows_colour_scheme("trace.html")


class Book(PageTest):
    def test_a_word_leads_to_its_definition(self) -> None:
        self.forsp("book", ".")
        page = self.open("index.html")
        expect(page.locator(".stage").first.locator(".ten a")).to_have_count(10)
        page.get_by_role("link", name="eval and compute", exact=True).click()
        for word, chapter, target in [
            ("lookup-word", "The evaluator's data", "$lookup-word"),
            ("ifelse", "Control", "ifelse ( flag then else -- ... )"),
            ("cswap", "The seed's words", "cswap ( a b flag -- b a ) primitive"),
        ]:
            page.locator(".code").get_by_role("link", name=word, exact=True).first.click()
            expect(page.locator("h1")).to_have_text(chapter)
            expect(page.locator(":target")).to_have_text(target)
            expect(page.locator(":target")).to_be_in_viewport()

    def test_prose_stands_beside_code_or_on_a_phone_above_it(self) -> None:
        self.forsp("book", ".")
        for width in (DESKTOP, PHONE):
            passage = self.open(self.chapter("control"), width).locator(".passage").first
            prose, code = (passage.locator(it).bounding_box() for it in (".prose", ".code"))
            assert prose and code
            if width == DESKTOP:
                self.assertLessEqual(prose["x"] + prose["width"], code["x"])
            else:
                self.assertLessEqual(prose["y"] + prose["height"], code["y"])
        self.assert_follows_colour_scheme(self.chapter("control"))

    def test_every_page_fits_a_phone_and_loses_no_word_of_its_file(self) -> None:
        self.forsp("book", ".")
        page, chapters = self.open("words.html", PHONE), 0
        for path in sorted(self.folder.glob("*.html")):
            page.goto(path.as_uri())
            self.assert_fits(page)
            for name in page.locator(".path > code:only-child").all_inner_texts() if path.name != "play.html" else []:
                shown, chapters = page.text_content("main") or "", chapters + 1
                text = (PROJECT / "forsp-src" / name).read_text().replace("`", " ")
                lost = {it for it in text.split() if it.strip(";/*!-") not in shown} - {"=>"}
                self.assertEqual(lost, set(), name)
        self.assertGreater(chapters, 20)

    def test_source_text_stays_text(self) -> None:
        source = self.folder / "src/1-prelude/odd.fp"
        source.parent.mkdir(parents=True)
        word = f'{MARKUP}"'
        source.write_text(
            f";;; {word}\n\n;; {word} ( -- )\n;; {word}\n;;   {word}  =>  {word}\n"
            f"() ${word}\n\n({word}) $user\n"
        )
        self.forsp("book", ".", "--sources", "src")
        page = self.open("00-odd.html")
        for part in ("h1", "h2", ".prose p", ".example", ".code a"):
            expect(page.locator(part)).to_contain_text(word)
        expect(page.locator(".code a")).to_have_attribute("title", f"{word} ( -- )\n{word}")
        for name in ("00-odd.html", "index.html", "words.html"):
            expect(self.open(name).locator("main")).to_contain_text(word)


def run(panel: Locator, seconds: float = 60) -> None:
    panel.locator(".run").click()
    expect(panel).to_have_attribute("aria-busy", "false", timeout=1000 * seconds)


class Running(PageTest):
    def setUp(self) -> None:
        super().setUp()
        self.forsp("book", ".")

    def play(self, code: str, **fields: str) -> Locator:
        return self.open(f"play.html#{urlencode({'code': code, **fields})}").locator(".playground")

    def test_every_example_gives_its_documented_result(self) -> None:
        count, page = 0, self.open("index.html")
        for path in sorted(self.folder.glob("*-*.html")):
            page.goto(path.as_uri())
            for example in page.locator(".example[data-job]").all():
                verb, result = example.locator("i").last.inner_text(), example.locator(".result").inner_text()
                example.locator(".try").click()
                panel = example.locator("xpath=following-sibling::*[1]")
                expect(panel).to_have_attribute("aria-busy", "false", timeout=60_000)
                part = {"⇒": ".stack", "prints": ".output", "fails": ".ending"}[verb]
                found = " ".join((panel.locator(part).text_content() or "").split())
                if verb == "fails":
                    self.assertIn(result.lower(), found.lower(), example.inner_text())
                else:
                    self.assertEqual(found, result, example.inner_text())
                count += 1
        self.assertGreater(count, 180)

    def test_the_menu_and_every_language_give_what_the_command_gives(self) -> None:
        panel = self.play("")
        for name in panel.locator(".examples option").all_inner_texts()[1:]:
            if name != "tower.fp":  # It takes half a minute here.
                panel.locator(".examples").select_option(name)
                run(panel)
                path = str(next((PROJECT / "examples").rglob(name)))
                expected = self.forsp(path, given=panel.locator(".input").input_value())
                self.assertEqual(panel.locator(".output").text_content(), expected, name)

    def test_the_page_finds_the_program_in_a_text_as_the_host_does(self) -> None:
        for code in [
            "(read print read print) a ; b",
            "(1 print) (2 print)",
            "#!x\n; )\n(read-char print)\n",
            "^args print",
            "(read print)\n" + ";" * 60 + "\nhello",
            "#with catch #use machine (car) (print) try ^step tag print",
            "(1) $a^a print 1 $b env car print args print",
            '#use text ; "\n#use math "a;\\"(" print -3 abs print\u00a0\'b"c print',
        ]:
            for level in "01":
                panel = self.play(code, input="in", level=level)
                run(panel)
                self.assertEqual(panel.locator(".output").text_content(), self.forsp("-e", code, given="in"), code)

    def test_errors_are_sentences_that_name_the_word(self) -> None:
        for code, sentence in [
            ("1 nope", "`nope` is not bound."),
            ("'a 1 +", "Expected a number, found the atom `a`, in `+`."),
            ("1 drop dup", "Too few values on the stack, in `dup`."),
            ("'(1) 64 (dup cons) times print", "A value is too large to show, in `print`."),
            ("1\n(2", "Line 2: a list is never closed."),
        ]:
            panel = self.play(code)
            run(panel)
            expect(panel.locator(".ending")).to_have_text(sentence)

    def test_stop_ends_a_loop_that_prints_or_not(self) -> None:
        for code in ["7 print ('t) () while", "('t) (7 print) while"]:
            panel = self.play(code)
            panel.locator(".run").click()
            expect(panel.locator(".output")).to_contain_text("7")
            panel.locator(".stop").click()
            expect(panel.locator(".ending")).to_have_text("Stopped.")
            self.assertLess(len(panel.locator(".output").inner_text()), 30_000)

    def test_a_link_carries_the_program_as_text(self) -> None:
        panel = self.play("")
        panel.locator(".editor").fill(f"'{MARKUP} dup print")
        panel = self.open("play.html" + (panel.locator(".link").get_attribute("href") or "")).locator(".playground")
        run(panel)
        expect(panel.locator(".output")).to_have_text(MARKUP)
        expect(panel.locator(".stack")).to_have_text(MARKUP)

    def test_a_broken_eval_differs_and_edits_outlive_a_reload(self) -> None:
        page = self.open(self.chapter("core"))
        panel, core = page.locator(".workshop"), page.locator(".workshop .core")
        run(panel)
        expect(panel.locator(".verdict")).to_have_text("They agree.")
        original = core.input_value()
        core.fill(original.replace("^form give-literal", "^form 7 eq 8 (^form) ifelse give-literal"))
        page.reload()
        run(panel)
        expect(panel.locator(".verdict")).to_have_text("They differ.")
        expect(panel.locator(".yours .stack")).to_have_text("8")
        panel.locator(".reset").click()
        page.reload()
        expect(core).to_have_value(original)

    def test_an_example_can_be_edited_in_place(self) -> None:
        page = self.open(self.chapter("stack"))
        page.locator(".try").first.click()
        page.locator(".listing .editor").fill("2 dup dup")
        page.reload()
        run(page.locator(".listing .panel"))
        expect(page.locator(".listing .stack")).to_have_text("2 2 2")


if __name__ == "__main__":
    unittest.main()
