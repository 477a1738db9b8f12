"""The measures of a permit's limits. They share one snapshot, which holds sums."""
