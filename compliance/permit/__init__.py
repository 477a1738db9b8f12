"""The pages on which a permit's limits are listed and entered."""
