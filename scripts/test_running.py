#!/usr/bin/env python3
"""Tests the running of programs in the book's pages, in headless Chromium, and briefly in Firefox."""

import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlencode

from browsing import MARKUP, PHONE, PROJECT, PageTest
from firefox import firefox
from playwright.sync_api import Locator, Page, expect

# The text that the workshop of the last release began with, and so the base of the edits that it saved.
RELEASED_CORE = (PROJECT / "scripts/released-core.fp").read_text()

FOREVER = "($f f) rec force"


def run(panel: Locator, seconds: float = 60) -> None:
    panel.locator(".run").click()
    expect(panel).to_have_attribute("aria-busy", "false", timeout=1000 * seconds)


class PanelTest(PageTest):
    """All of these read one book."""

    book: Path

    def setUp(self) -> None:
        super().setUp()
        if not hasattr(PanelTest, "book"):
            scratch = tempfile.TemporaryDirectory()
            unittest.addModuleCleanup(scratch.cleanup)
            self.forsp("book", scratch.name)
            PanelTest.book = Path(scratch.name)
        self.folder = self.book

    def two_tabs(self, name: str) -> tuple[Page, Page]:
        first = self.open(name)
        with first.expect_popup() as popup:
            first.evaluate("(name) => { open(name, '', 'noopener') }", name)
        popup.value.wait_for_load_state()
        return first, popup.value

    def play(self, code: str, **fields: str) -> Locator:
        return self.open(f"play.html#{urlencode({'code': code, **fields})}").locator(".playground")


class Running(PanelTest):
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
                    self.assertEqual(found, result or ("empty" if verb == "⇒" else ""), example.inner_text())
                count += 1
        self.assertGreater(count, 180)

    def test_the_menu_and_every_language_give_what_the_command_gives(self) -> None:
        panel = self.play("")
        for name in panel.locator(".bundled option").all_inner_texts():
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
            # The machine on the evaluator takes minutes in a page.
            for level in "0" if "#with" in code else "01":
                panel = self.play(code, input="in", level=level)
                run(panel)
                self.assertEqual(panel.locator(".output").text_content(), self.forsp("-e", code, given="in"), code)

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

    def test_an_example_can_be_edited_in_place(self) -> None:
        page = self.open(self.chapter("stack"))
        page.locator(".try").first.click()
        page.locator(".listing .editor").fill("2 dup dup")
        page.reload()
        run(page.locator(".listing .panel"))
        expect(page.locator(".listing .stack")).to_have_text("2 2 2")
        page.locator(".listing .editor").fill("#use math\n-2 abs nope")
        run(page.locator(".listing .panel"))
        expect(page.locator(".listing .ending")).to_have_text("Line 2: `nope` is not bound.")
        page.locator(".listing .reset").click()
        expect(page.locator(".listing .ending")).to_be_empty()

    def test_a_variation_can_be_changed_in_its_chapter(self) -> None:
        panel = self.open(self.chapter("catch")).locator("#workshop")
        run(panel)
        expect(panel.locator(".stack")).to_have_text("42")
        rules = panel.locator(".rules")
        rules.fill(rules.input_value().replace("^failed state-error give", "'mine give"))
        panel.locator(".editor").fill("#with catch\n(5 car) () try")
        panel.page.reload()
        run(panel)
        expect(panel.locator(".stack")).to_have_text("mine")
        rules.fill("\n(")
        run(panel)
        expect(panel.locator(".ending")).to_have_text("Line 2 of your variation: a list is never closed.")

    def test_a_run_says_that_it_goes_on_and_stop_keeps_all_its_output(self) -> None:
        panel = self.play(f"1 2500 (print) for {FOREVER}")
        panel.locator(".run").click()
        expect(panel.locator(".output")).to_contain_text("2499", timeout=60_000)
        expect(panel.locator(".ending")).to_have_text("Running…")
        panel.locator(".stop").click()
        output = panel.locator(".output")
        self.assertEqual(output.text_content(), self.forsp("-e", "1 2500 (print) for"))
        self.assertLess(output.evaluate("(it) => it.scrollHeight - it.scrollTop - it.clientHeight"), 2)
        panel.locator(".level").select_option("1")
        panel.locator(".run").click()
        expect(panel.locator(".ending")).to_contain_text("slower")

    def test_no_result_stays_under_other_code(self) -> None:
        panel = self.play("")
        changes: list[Callable[[], object]] = [
            lambda: panel.locator(".editor").press("x"),
            lambda: panel.locator(".examples").select_option("factorial.fp"),
            lambda: panel.page.evaluate("location.hash = 'code=8'"),
        ]
        for change in changes:
            panel.locator(".editor").fill(f"7 print {FOREVER}")
            panel.locator(".run").click()
            expect(panel.locator(".output")).to_have_text("7", timeout=60_000)
            change()
            expect(panel).to_have_attribute("aria-busy", "false")
            expect(panel.locator(".output, .ending")).to_have_text(["", ""])

    def test_a_phone_shows_run_at_once_and_clips_no_editor(self) -> None:
        page = self.open("play.html", PHONE)
        page.locator(".examples").select_option("sieve.fp")
        expect(page.locator(".run")).to_be_in_viewport(ratio=1)
        page = self.open(self.chapter("stack"), PHONE)
        page.locator(".try").first.click()
        editor = page.locator(".listing .editor")
        editor.fill("1 dup drop " * 12)
        self.assertLessEqual(editor.evaluate("(it) => it.scrollHeight - it.clientHeight"), 1)
        self.assert_fits(page)

    def test_firefox_runs_a_program_and_finds_a_slip(self) -> None:
        program = shutil.which("firefox-esr") or shutil.which("firefox")
        if program is None:
            self.skipTest("Firefox is not on the path")
        script = """
            const [done, part] = [arguments[0], (name) => document.querySelector(name)];
            part(".run").click();
            const poll = () => part("[aria-busy=true]")
                ? setTimeout(poll, 50)
                : done([".output", ".ending", "mark"].map((name) => part(name)?.textContent));
            poll();"""
        link = urlencode({"code": "#use math\n-6 abs print\n1 car"})
        with tempfile.TemporaryDirectory() as home, firefox(program, Path(home) / "profile") as command:
            command("SetTimeouts", {"script": 100_000})
            command("Navigate", {"url": f"{(self.folder / 'play.html').as_uri()}#{link}"})
            found = command("ExecuteAsyncScript", {"script": script, "args": []})
        self.assertEqual(found, ["6\n", "Line 3: `car` needs a pair, not `1`.", "car"])


class Explaining(PanelTest):
    def failing(self, code: str, **fields: str) -> Locator:
        panel = self.play(code, **fields)
        run(panel)
        return panel

    def test_an_error_names_its_line_and_marks_its_word(self) -> None:
        for code, sentence, marked in [
            ("1 nope", "Line 1: `nope` is not bound.", "nope"),
            ("; 😀 +\n1 1 + () drop\n'😀 1 +", "Line 3: expected a number, found the atom `😀`, in `+`.", "+"),
            ('#use text\n"a b" drop $x', "Line 2: too few values on the stack, in `$x`.", "$x"),
            ("'(1 2) (drop) map", "Line 1: too few values on the stack, in `map`.", "map"),
            ("'(1) 64 (dup cons) times print", "Line 1: a value is too large to show, in `print`.", "print"),
        ]:
            panel = self.failing(code)
            expect(panel.locator(".ending")).to_have_text(sentence)
            expect(panel.locator("mark")).to_have_text(marked)
        panel = self.failing("1\n(2")
        expect(panel.locator(".ending")).to_have_text("Line 2: a list is never closed.")
        expect(panel.locator(".faulty")).to_have_text("(2")

    def test_an_error_names_the_calling_word(self) -> None:
        panel = self.failing("($x 't (^x car) when) $head\n'(1) head\n2 head print")
        expect(panel.locator(".ending")).to_have_text("Line 1: `car` needs a pair, not `2`.")
        expect(panel.locator(".advice")).to_have_text("That is within `head`, called on line 3.")

    def test_the_hints_are_those_of_the_command(self) -> None:
        for code in ["1 abs", "() () try", "1 pritn", "1 $count conut", "‘a", '"a"', "1 #use text"]:
            call = ["cargo", "run", "-q", "--", "-e", code]
            said = subprocess.run(call, cwd=PROJECT, capture_output=True, text=True, check=False).stderr
            advice = self.failing(code).locator(".advice").inner_text().lower().removesuffix(".")
            self.assertIn(f"help: {advice}\n", said.lower())
        expect(self.failing("1 pritn", level="1").locator(".advice")).to_contain_text("`print`")

    def test_text_that_was_never_read_is_named(self) -> None:
        expect(self.failing("(read print) a\n\n2 print").locator(".advice")).to_contain_text("line 3 on was never read")
        expect(self.failing("(read print) a ; b").locator(".advice")).to_be_empty()

    def test_a_runaway_that_allocates_ends_in_a_sentence(self) -> None:
        for code in ["'() ($f 1 cons f) rec force", "($f stack f) rec force"]:
            expect(self.failing(code).locator(".ending")).to_contain_text("too many for a page")


class Workshop(PanelTest):
    def test_each_verdict_is_true(self) -> None:
        panel = self.open(self.chapter("core")).locator(".workshop")
        ours = panel.locator(".core").input_value()
        arm = "(^env ^stack ^rest quoted-form give  ^rest cdr compute)"
        ignoring = ours.replace(arm, arm + " (^form 'ignore eq) (^env ^stack ^rest cdr compute) elif")
        for core, code, verdict, kind in [
            (ours, "1 2 +", "They agree.", "passed"),
            (ours, "ignore x", "fails on both", "verdict"),
            (ours.replace(") $eval", "$eval"), "ignore x", "is broken", "failed"),
            (ours.replace("give-literal", "give-litteral"), "ignore x", "is broken", "failed"),
            (ignoring, "ignore x 1", "that the seed cannot", "passed"),
            (ignoring, "base-env '() '(ignore x 1) compute", "that the seed cannot", "passed"),
        ]:
            panel.locator(".core").fill(core)
            panel.locator(".editor").fill(code)
            expect(panel.locator(".verdict")).to_be_empty()
            run(panel)
            expect(panel.locator(".verdict")).to_contain_text(verdict)
            self.assertEqual((panel.locator(".verdict").get_attribute("class") or "").split()[-1], kind)

    def test_reset_spares_the_program_and_can_be_undone(self) -> None:
        page = self.open(self.chapter("core"))
        core, program, reset = (page.locator(f".workshop .{it}") for it in ("core", "editor", "reset"))
        original = core.input_value()
        core.fill("mine")
        program.fill("1 2")
        for expected in (original, "mine", original):
            reset.click()
            expect(core).to_have_value(expected)
        page.reload()
        expect(core).to_have_value(original)
        expect(program).to_have_value("1 2")

    def test_a_second_tab_overwrites_nothing(self) -> None:
        first, second = self.two_tabs(self.chapter("core"))
        first.locator(".core").fill("mine")
        expect(second.locator(".core")).to_have_value("mine")
        second.locator(".workshop .editor").fill("1")
        first.reload()
        expect(first.locator(".core")).to_have_value("mine")


class Keeping(PanelTest):
    def test_a_program_outlives_examples_and_other_pages(self) -> None:
        page = self.open("play.html")
        page.locator(".editor").fill("'mine print")
        page.locator(".input").fill("data")
        for link in ("Words", "Play"):
            page.get_by_role("link", name=link, exact=True).click()
        expect(page.locator(".editor")).to_have_value("'mine print")
        page.locator(".examples").press("ArrowDown")
        expect(page.locator(".editor")).not_to_have_value("'mine print")
        page.locator(".editor").fill("'second")
        page.locator(".examples").select_option(label="'mine print")
        expect(page.locator(".input")).to_have_value("data")
        page.locator(".forget").click()
        expect(page.locator(".drafts option")).to_have_text(["'second"])

    def test_two_tabs_keep_both_their_programs(self) -> None:
        first, second = self.two_tabs("play.html")
        first.locator(".editor").fill("1")
        second.locator(".examples").select_option(label="1")
        first.locator(".editor").fill("2")
        expect(second.locator(".drafts option")).to_have_text(["2"])
        second.locator(".editor").fill("3")
        expect(first.locator(".drafts option")).to_have_text(["3", "2"])

    def test_a_held_key_reaches_a_reload_and_the_link(self) -> None:
        page = self.play("1").page
        hold = """(it, key) => { for (let n = 0; n < 500; n++) {
            it.value += key; it.dispatchEvent(new Event("input", { bubbles: true })) } }"""
        page.locator(".editor").evaluate(hold, "a")
        page.reload()
        expect(page.locator(".editor")).to_have_value("1" + "a" * 500)
        page.locator(".editor").evaluate(hold, "b")
        page.locator(".link").click()
        self.assertIn(f"#code=1{'a' * 500}{'b' * 500}&", page.evaluate("location.href"))

    def test_a_link_of_the_release_opens_whole(self) -> None:
        page = self.open("play.html#code=%23use+math%0Aread+abs+print+%27%C3%A9%2B&input=-4&language=forsp&level=1")
        run(page.locator(".playground"))
        expect(page.locator(".output, .stack")).to_have_text(["4", "é+"])
        expect(page.locator(".level")).to_have_value("1")

    def test_edits_that_the_release_saved_open_and_run(self) -> None:
        page = self.open(self.chapter("core"))
        core = RELEASED_CORE.replace("^form give-literal", "^form 7 eq 8 (^form) ifelse give-literal")
        saved = {"forsp core": core, "forsp workshop": "7", "forsp example 1 dup": "5 dup"}
        page.evaluate("(saved) => { Object.assign(localStorage, saved) }", saved)
        page.reload()
        expect(page.locator(".core")).to_have_value(core)
        run(page.locator(".workshop"))
        expect(page.locator(".workshop .stack")).to_have_text(["7", "8"])
        expect(page.locator(".verdict")).to_contain_text("They differ")
        page.goto((self.folder / self.chapter("stack")).as_uri())
        expect(page.locator(".listing .editor")).to_have_value("5 dup")


if __name__ == "__main__":
    unittest.main()
