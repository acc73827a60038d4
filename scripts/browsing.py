"""What the browser tests share. They need `chromium` on the path, and the packages in `requirements.txt`."""

import functools
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Literal

from playwright.sync_api import Browser, Page, sync_playwright

PROJECT = Path(__file__).resolve().parent.parent
PHONE, DESKTOP = 360, 1280

# An atom that would show, or act, if a page took it for markup.
MARKUP = "</script><b>&amp<!--<script>"


def is_own(url: str) -> bool:
    return url.startswith("blob:") or url.endswith("/kit.js")


@functools.cache
def browser() -> Browser:
    chromium = shutil.which("chromium") or sys.exit("`chromium` is not on the path")
    playwright = sync_playwright().start()
    unittest.addModuleCleanup(playwright.stop)
    launched = playwright.chromium.launch(executable_path=chromium)
    unittest.addModuleCleanup(launched.close)
    return launched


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
        page = browser().new_page(color_scheme=scheme, offline=True)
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
        return min(self.folder.glob(f"*-{name}.html"), key=lambda it: (len(it.name), it.name)).name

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
