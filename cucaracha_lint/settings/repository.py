"""Where a path stands in its git repository."""

import os
from functools import cache


@cache
def root_above(folder: str) -> str | None:
    """The root of the repository that holds this absolute path."""
    while not os.path.exists(os.path.join(folder, ".git")):
        parent = os.path.dirname(folder)
        if parent == folder:
            return None
        folder = parent
    return folder


def repository_path(path: str) -> str:
    """The path from the repository's root, with `/`. It stays absolute if no root holds it."""
    folder, name = os.path.split(os.path.abspath(path))
    folder = os.path.realpath(folder)
    full, here = os.path.join(folder, name), os.path.realpath(os.curdir)
    workspace = os.environ.get("GITHUB_WORKSPACE")
    # A checkout that GitHub made without git has no `.git`.
    roots = (root_above(here), root_above(folder), workspace and os.path.realpath(workspace), here)
    prefixes = (os.path.join(root, "") for root in roots if root)
    prefix = next((each for each in prefixes if full.startswith(each)), "")
    return full.removeprefix(prefix).replace(os.sep, "/")
