"""Indented lines, with comments strewn among them."""

from contextlib import contextmanager

_MARKERS = {"hash_comments": "# {}", "dash_comments": "-- {}", "block_comments": "/* {} */"}
_ONLY_MARKERS = {"Python": "# {}", "Pascal": "(* {} *)"}
_REMARKS = ("keep this in mind", "acá está el año", "was x = 1; before", "ends with } or end")


class Page:
    def __init__(self, rng, style):
        self.rng, self.style = rng, style
        self.lines, self.comments = [], []
        self.depth = 0
        self.comment_chance = rng.choice((0, 0.05, 0.15))

    def text(self):
        return "".join(line + self.style.line_end for line in self.lines)

    @contextmanager
    def indented(self):
        self.depth += 1
        yield
        self.depth -= 1

    def add(self, code):
        margin = self.style.indent * self.depth
        if self.rng.random() < self.comment_chance:
            self.lines.append(margin + self.comment(is_alone=True))
        if self.rng.random() < self.comment_chance:
            code += "  " + self.comment(is_alone=False)
        self.lines.append(margin + code)

    def skip_line(self):
        self.lines.append("")

    def comment(self, is_alone):
        markers = ["// {}", *[_MARKERS[each] for each in self.style.among(*_MARKERS)] * 3]
        marker = _ONLY_MARKERS.get(self.style.name) or self.rng.choice(markers)
        if is_alone and marker == "-- {}" and self.rng.random() < 0.3:
            text = "total"  # It looks like a decrement.
        else:
            text = f"note {len(self.comments)}: {self.rng.choice(_REMARKS)}"
        self.comments.append(text)
        return marker.format(text)
