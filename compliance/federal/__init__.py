"""The rules of 40 CFR part 63 that a plant has adopted."""
