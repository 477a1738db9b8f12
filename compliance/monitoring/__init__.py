"""Excursions and monitor downtime, as they are found in the readings."""
