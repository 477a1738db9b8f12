"""The sheets of caps and limits, which they share, and the formulas of each measure."""
