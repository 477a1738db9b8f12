"""Lists as CSV and xlsx files."""
