"""The one list of everything that went wrong, each with its cause and corrective action."""
