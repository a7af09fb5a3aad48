"""The command: options, files, processes and the console.

`main` reads the `options` and calls one mode: `lint`, `dump`, `explain` or `serve`. For `lint`,
`plan` turns the paths into one `job` a file, `batch` performs them, and `destination` reports.
"""
