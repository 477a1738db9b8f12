"""What all kinds of record share: one validation, one way in, and their pages."""
