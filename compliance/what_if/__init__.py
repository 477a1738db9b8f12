"""Past periods replayed with another material or method. Nothing is stored."""
