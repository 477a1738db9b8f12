"""Checks that a permit asks for, such as booth filters, and the record of each one made."""
