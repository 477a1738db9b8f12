"""What the plant writes down about its control equipment."""
