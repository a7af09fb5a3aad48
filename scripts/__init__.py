"""Tools for developers. Run each from the root, as `python -m scripts.NAME`."""
