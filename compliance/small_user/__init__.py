"""How much of a small-user exemption is left."""
