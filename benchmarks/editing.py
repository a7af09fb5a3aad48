"""The time from sending an edit to the real server until its diagnostics arrive."""

import gc
import json
import os
import random
import subprocess
import time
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
        assert self.process.stdout
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()
        headers = dict(line.split(b": ") for line in iter(self.process.stdout.readline, b"\r\n"))
        return json.loads(self.process.stdout.read(int(headers[b"Content-Length"])))


def edit_against_full_check(
    linter: str, text: str, line: str, rng: random.Random
) -> tuple[float, float]:
    """Median seconds. The full check is a bare call here, with no start-up or protocol."""
    client, uri = Client(linter), Path("edited.cuca").absolute().as_uri()
    lines = text.splitlines(keepends=True)
    places = [
        number
        for number, each in enumerate(lines)
        if each.startswith("  ") and each.endswith("{\n")
    ]

    def change(start: int, end: int, new: str) -> Any:
        between = {"start": {"line": start, "character": 0}, "end": {"line": end, "character": 0}}
        changes = [{"range": between, "text": new}]
        document = {"uri": uri, "version": 1}
        return client.ask(
            "textDocument/didChange", {"textDocument": document, "contentChanges": changes}
        )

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
            expected = check(edited)
            fulls.append(time.perf_counter() - start)
            gc.enable()
            assert [each["code"] for each in published] == [each.rule for each in expected]
            change(place, place + 1, "")
    return median(edits), median(fulls)
