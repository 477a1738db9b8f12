class InvalidInput(ValueError):
    """Input that the rules cannot accept. `field` names the figure to mend."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(f"{field}: {message}")
        self.field = field
        self.message = message
