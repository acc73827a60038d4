#!/usr/bin/env python3
"""Tests the book and the trace page in headless Chromium."""

import unittest

from browsing import DESKTOP, MARKUP, PHONE, PROJECT, PageTest
from playwright.sync_api import Page, expect

SQUARE = "($x ^x ^x *) $square\n3 square print\n"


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

    def test_over_passes_a_tail_call_and_no_more(self) -> None:
        for code, steps, start, word, stack in [
            ("(1 2) $two (0 two) $all all 9", 6, "two", "9", ["2", "1", "0"]),
            ("(7) $seven '(1 2) ($_ seven) map", 6, "seven", "$_", ["2"]),
            ("(1 2) $two (() two) force", 4, "()", "two", ["{}"]),
        ]:
            page = self.trace(code)
            page.locator("#slider").fill(str(steps))
            self.assertEqual("".join(page.locator(".current").all_text_contents()), start)
            page.click("#over")
            self.assert_at(page, word, stack)

    def test_a_run_that_stops_in_the_library_shows_the_programs_bindings(self) -> None:
        for ending, status, stack in [("'a 1 +", 1, ["1", "a"]), ("3 exit", 3, ["3"]), ("0 exit", 0, ["0"])]:
            page = self.trace(f"(5 $mine {ending}) force", status=status)
            page.click("#last")
            expect(page.locator("#bindings span")).to_have_text(["mine", "5"])
            self.assert_at(page, "", stack)
        page = self.trace("5 $mine")
        page.click("#last")
        expect(page.locator("#bindings span")).to_have_text(["mine", "5"])

    def test_a_phone_shows_legends_panes_and_whole_bindings_either_way_up(self) -> None:
        page = self.trace(f"'({'long ' * 20}) $list")
        page.click("#last")
        for width, height in [(PHONE, 640), (640, 320), (844, 340)]:
            page.set_viewport_size({"width": width, "height": height})
            expect(page.locator("h2 small:visible")).to_have_count(3)
            for pane in page.locator(".pane").all():
                expect(pane).to_be_in_viewport(ratio=0.99)
                self.assertGreater(pane.evaluate("it => it.clientHeight"), 36)
            for part in page.locator("#bindings, #bindings span, h2").all():
                self.assertTrue(part.evaluate("it => it.scrollWidth <= it.clientWidth"))
            self.assert_fits(page)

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
        page.locator(".contents").get_by_role("link", name="eval and compute", exact=True).click()
        for word, chapter, target in [
            ("lookup-word", "The evaluator's data", "$lookup-word"),
            ("ifelse", "Control", "ifelse ( flag then else -- ... )"),
            ("cswap", "The seed's words", "cswap ( a b flag -- b a ) primitive"),
        ]:
            page.locator(".code").get_by_role("link", name=word, exact=True).first.click()
            expect(page.locator("h1")).to_have_text(chapter)
            expect(page.locator(":target")).to_have_text(target)
            expect(page.locator(":target")).to_be_in_viewport()

    def test_the_main_path_can_be_walked_from_the_top_of_each_chapter(self) -> None:
        self.forsp("book", ".")
        page = self.open("index.html", PHONE)
        titles = page.locator(".main-path a").all_inner_texts()
        self.assertEqual(len(titles), 12)
        page.click(".start")
        for title in titles[:-1]:
            expect(page.locator("h1")).to_have_text(title)
            expect(page.locator("[rel=next]").first).to_be_in_viewport()
            page.locator("[rel=next]").first.click()
        page.click(".finish")
        expect(page.locator("#reference")).to_be_in_viewport()

    def test_the_tutorials_examples_run_and_give_what_it_shows(self) -> None:
        self.forsp("book", ".")
        expected = [
            ("20", ""), ("", "t"), ("", "25 (quote x pop quote x push)"), ("", "15"), ("smaller", "less"), ("zero", ""), ("", "more"), ("10", ""),
            ("Hello, world!", ""), ("The total is 55.", ""), ("42", ""), ("CLOSURE<(1 2)>", ""),
        ]
        examples = self.open("tutorial.html").locator(".example[data-job]").all()
        for example, (output, stack) in zip(examples, expected, strict=True):
            example.locator(".try").click()
            panel = example.locator("xpath=following-sibling::*[1]")
            expect(panel).to_have_attribute("aria-busy", "false", timeout=60_000)
            expect(panel.locator(".output")).to_have_text(output)
            expect(panel.locator(".stack")).to_have_text(stack or "empty")

    def test_rust_is_highlighted_and_a_lifetime_opens_no_literal(self) -> None:
        self.forsp("book", ".")
        page = self.open(self.chapter("minimal-rs"))
        self.assertLessEqual({"fn", "match", "impl"}, set(page.locator(".code .pop").all_text_contents()))
        literals = page.locator(".code .data").all_text_contents()
        self.assertIn("'('", literals)
        self.assertEqual([it for it in literals if it.startswith("'") and it[1] != "\\" and len(it) > 3], [])

    def test_chapters_and_the_index_say_what_a_word_needs(self) -> None:
        self.forsp("book", ".")
        for chapter, line in [("math", "#use math"), ("amb", "#with amb")]:
            expect(self.open(self.chapter(chapter)).locator("header .needs code")).to_have_text(line)
        expect(self.open(self.chapter("control")).locator("header .needs")).to_have_count(0)
        page = self.open("words.html")
        for word, lines in [("abs", ["#use math"]), ("try", ["#with catch"]), ("swap", [])]:
            expect(page.locator(f"dt:has(a:text-is('{word}')) + dd .needs code")).to_have_text(lines)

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


if __name__ == "__main__":
    unittest.main()
