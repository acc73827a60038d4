#!/usr/bin/env python3
"""Tests the running of programs in the book's pages, in headless Chromium."""

import unittest
from urllib.parse import urlencode

from browsing import MARKUP, PROJECT, PageTest
from playwright.sync_api import Locator, expect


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
