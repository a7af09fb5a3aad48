"""A theme with a colour for each capture name, so that the screen tells which one won."""


class Palette:
    def __init__(self, names):
        self.colours = {name: f"#fe80{number:02x}" for number, name in enumerate(sorted(names))}

    def shown(self, editor, place):
        """The name whose colour the screen has at the `@` in `place`."""
        before, _, after = place.partition("@")
        colours = editor.colours(before + after)
        names = {colour: name for name, colour in self.colours.items()}
        return names.get(colours[len(before)]) if colours else None

    def expect(self, editor, names_by_place):
        editor.expect(
            lambda: {place: self.shown(editor, place) for place in names_by_place}, names_by_place
        )
