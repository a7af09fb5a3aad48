"""To go."""


class HiddenDivisor:
    """A `//` that may be meant to divide."""

    def __init__(self, distance: int) -> None:
        # From the start of the finding to the `//`.
        self.distance = distance
