"""Turning each finished day and month into stored results."""
