"""The permit, its conditions, and what proves each of them."""
