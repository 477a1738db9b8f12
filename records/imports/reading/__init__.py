"""Turns a file into records shaped like those of the REST API. Plain Python: no Django."""
