"""The time from sending an edit to the real server until its diagnostics arrive."""

import gc
import json
import os
import random
import subprocess
import time
from itertools import count
from pathlib import Path
from statistics import median
from typing import Any

from cucaracha_lint import check

EDITS = 40


class Client:
    def __init__(self, linter: str) -> None:
        self.process = subprocess.Popen(
            [linter, "--lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

    def ask(self, method: str, params: object, **more: object) -> Any:
        """Returns the server's next message."""
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()
        return self.read()

    def read(self) -> Any:
        assert self.process.stdout
        headers = dict(line.split(b": ") for line in iter(self.process.stdout.readline, b"\r\n"))
        return json.loads(self.process.stdout.read(int(headers[b"Content-Length"])))


def edit_against_full_check(
    linter: str, text: str, line: str, rng: random.Random
) -> tuple[float, float]:
    """Median seconds. The full check is a bare call here, with no start-up, protocol or run."""
    client, uri = Client(linter), Path("edited.cuca").absolute().as_uri()
    versions = count(1)
    lines = text.splitlines(keepends=True)
    places = [
        number
        for number, each in enumerate(lines)
        if each.startswith("  ") and each.endswith("{\n")
    ]

    def change(start: int, end: int, new: str) -> Any:
        between = {"start": {"line": start, "character": 0}, "end": {"line": end, "character": 0}}
        changes = [{"range": between, "text": new}]
        document = {"uri": uri, "version": next(versions)}
        params = {"textDocument": document, "contentChanges": changes}
        answer = client.ask("textDocument/didChange", params)
        while (
            answer["params"]["version"] != document["version"]
        ):  # A trial run's, for an older one.
            answer = client.read()
        return answer

    edits, fulls = [], []
    with client.process:
        client.ask("initialize", {"processId": os.getpid(), "capabilities": {}}, id=1)
        item = {"uri": uri, "languageId": "cucaracha", "version": 0, "text": text}
        client.ask("textDocument/didOpen", {"textDocument": item})
        for number, place in enumerate(rng.sample(places, EDITS)):
            new = line.format(number)
            start = time.perf_counter()
            published = change(place, place, new)["params"]["diagnostics"]
            edits.append(time.perf_counter() - start)
            edited = "".join([*lines[:place], new, *lines[place:]])
            gc.disable()  # As in the command.
            start = time.perf_counter()
            expected = check(edited, run_steps=0)
            fulls.append(time.perf_counter() - start)
            gc.enable()
            errors = [each["code"] for each in published if each["severity"] == 1]
            assert errors == [each.rule for each in expected if each.severity == "error"]
            change(place, place + 1, "")
    return median(edits), median(fulls)
