"""Control equipment over time: its pages, and what reports and alerts ask about it."""
