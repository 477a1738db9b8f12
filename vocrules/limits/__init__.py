"""What every kind of limit shares: its terms, its findings and its credit for control."""
