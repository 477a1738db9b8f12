"""What the inventory means for compliance: how much of a small-user exemption is left."""
