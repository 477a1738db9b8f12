"""API tokens: stored hashed, expiring and revocable."""
