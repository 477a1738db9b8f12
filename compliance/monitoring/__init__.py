"""Control equipment over time: test coverage, excursions and downtime."""
