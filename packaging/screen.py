"""A private X display with a window manager, to drive the built app from outside as a user would.

Needs the Debian packages xvfb, icewm, xdotool and xclip.
"""

import mmap
import os
import struct
import subprocess
import tempfile
import time
from pathlib import Path

WIDTH, HEIGHT = 1440, 900
ACCENT = bytes.fromhex("da6909")


def wait_for(what, probe, seconds=90, pause=0.2):
    """Returns the first true answer of the probe."""
    deadline = time.monotonic() + seconds
    while not (answer := probe()):
        if time.monotonic() > deadline:
            raise SystemExit(f"Gave up waiting for {what}.")
        time.sleep(pause)
    return answer


class Screen:
    def __enter__(self):
        self._scratch = tempfile.TemporaryDirectory(prefix="diamond-screen.")
        self.home = Path(self._scratch.name)
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-fbdir", self.home, "-noreset"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self._processes = [server]
        self.environment = os.environ | {
            "DISPLAY": f":{int(server.stdout.readline())}", "HOME": str(self.home), "DIAMOND_HOME": str(self.home)}
        with open(self.home / "Xvfb_screen0", "rb") as dump:
            self._frame = mmap.mmap(dump.fileno(), 0, access=mmap.ACCESS_READ)
        # The file is in XWD format: a header, a table of colours, then blue, green, red and a spare byte per pixel.
        header = struct.unpack(">20I", self._frame[:80])
        self._pixels = header[0] + 12 * header[19]
        self.start("icewm", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        wait_for("the window manager", lambda: self.run("xdotool", "get_num_desktops"))
        return self

    def __exit__(self, failure, *details):
        if failure:
            picture = Path(tempfile.gettempdir(), self.home.name + ".xwd")
            picture.write_bytes(self._frame)
            print(f"The screen at the failure is in {picture}. The active window was “{self.title()}”.")
            for log in [*self.home.glob("output.log"), *self.home.rglob("errors.log")]:
                print(log.read_text(errors="replace"))
        for process in reversed(self._processes):
            process.terminate()
            process.wait()
        self._scratch.cleanup()

    def start(self, *command, **options):
        self._processes.append(subprocess.Popen(command, env=self.environment, cwd=self.home, **options))
        return self._processes[-1]

    def run(self, *command):
        """Returns what the command prints, which is nothing if it fails."""
        done = subprocess.run(
            [str(word) for word in command], env=self.environment, cwd=self.home, capture_output=True, timeout=120)
        return done.stdout.decode().strip()

    def title(self):
        return self.run("xdotool", "getactivewindow", "getwindowname")

    def press(self, keys):
        self.run("xdotool", "key", keys)

    def clipboard(self):
        return self.run("xclip", "-out", "-selection", "clipboard")

    def pixel(self, x, y):
        at = self._pixels + 4 * (y * WIDTH + x)
        return self._frame[at:at + 3]

    def row(self, y):
        at = self._pixels + 4 * y * WIDTH
        return self._frame[at:at + 4 * WIDTH]

    def shows_app(self):
        """Whether the light theme's accent colour is on screen, which nothing else here draws."""
        return any(self.pixel(x, y) == ACCENT for x in range(100, WIDTH, 75) for y in range(0, HEIGHT, 12))
