"""What the plant states for its totals, and the ledger of its months."""
