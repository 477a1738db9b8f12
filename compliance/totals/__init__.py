"""Mass totals and the permit caps on them."""
