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


def is_inside(path: str, folder: str) -> bool:
    """Or is that folder. Both are absolute."""
    path, folder = (os.path.normcase(os.path.join(each, "")) for each in (path, folder))
    return path.startswith(folder)


def repository_path(path: str) -> str:
    """The path from the repository's root, with `/`. It stays absolute if no root holds it.

    A link gives way to its file, if a root holds that: GitHub shows no finding on a link.
    """
    folder, name = os.path.split(os.path.abspath(path))
    folder, here = os.path.realpath(folder), os.path.realpath(os.curdir)
    full = os.path.join(folder, name)
    workspace = os.environ.get("GITHUB_WORKSPACE")
    # A checkout that GitHub made without git has no `.git`.
    roots = (root_above(here), root_above(folder), workspace and os.path.realpath(workspace), here)
    root = next((each for each in roots if each and is_inside(full, each)), None)
    if root and os.path.islink(full) and is_inside(os.path.realpath(full), root):
        full = os.path.realpath(full)
    return full[len(os.path.join(root, "")) if root else 0 :].replace(os.sep, "/")
