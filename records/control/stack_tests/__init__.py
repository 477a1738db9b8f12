"""The pages on which a stack test is entered and read."""
