"""Drives a headless Firefox by Marionette, its own protocol: each message is `LENGTH:JSON`."""

import json
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

Command = Callable[[str, dict[str, object]], object]


@contextmanager
def firefox(program: str, profile: Path) -> Iterator[Command]:
    """Starts the browser with a new profile, and gives a way to send it commands."""
    profile.mkdir()
    # Firefox then chooses a free port, and writes it in the profile.
    (profile / "user.js").write_text('user_pref("marionette.port", 0);\n')
    port = profile / "MarionetteActivePort"
    call = [program, "--headless", "--marionette", "--no-remote", "--profile", str(profile)]
    with subprocess.Popen(call, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            for _ in range(1200):
                if process.poll() is not None or port.exists() and port.read_text():
                    break
                time.sleep(0.1)
            address = ("127.0.0.1", int(port.read_text()))
            with socket.create_connection(address, timeout=120) as link, link.makefile("rb") as replies:

                def receive() -> bytes:
                    length = b""
                    while (byte := replies.read(1)).isdigit():
                        length += byte
                    return replies.read(int(length))

                def command(name: str, parameters: dict[str, object]) -> object:
                    message = json.dumps([0, 1, f"WebDriver:{name}", parameters]).encode()
                    link.sendall(b"%d:%s" % (len(message), message))
                    _, _, error, result = json.loads(receive())
                    if error:
                        raise RuntimeError(error["message"])
                    return result.get("value")

                receive()
                command("NewSession", {})
                yield command
        finally:
            process.terminate()
