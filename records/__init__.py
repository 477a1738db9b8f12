"""What the plant writes down."""
