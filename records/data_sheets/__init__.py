"""Filling in a material's form from its maker's data sheet."""
