"""Monthly and periodic reports, and their sign-off."""
