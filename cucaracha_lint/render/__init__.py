"""One module for each report format. Each has `render(run)`, which yields the report's text."""

MACHINE_FORMATS = ("sarif", "github", "json", "gitlab", "junit")
FORMATS = ("gcc", "pretty", *MACHINE_FORMATS)
