"""Closing, pages and load, measured side by side. Run `python -m benchmarks.speed --help`."""
