"""One module for each report format. Each has `render(run)`, which yields the report's text."""

FORMATS = ("gcc", "pretty", "sarif", "github", "json", "gitlab", "junit")
