"""What all kinds of record share: one validation, one way in, their pages and REST routes."""
