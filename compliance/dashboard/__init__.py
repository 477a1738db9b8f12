"""What needs attention, across facilities and at each."""
