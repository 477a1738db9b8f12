"""How large a data sheet may be, and the error for one that cannot be read."""

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 25 * MEGABYTE  # the most that can be attached to a record
MAX_PAGES = 60
MAX_LETTERS = 400_000
MAX_SECONDS = 20
MAX_MEMORY = 768 * MEGABYTE

ONE_PRODUCT = "Save each product's pages as a file of its own."


class Unreadable(Exception):
    """Its text names the cause, and says what to do."""
