"""What every request passes through: ids, size limits, error pages and the health check."""
