"""What a limit measures. Each measure gathers a snapshot, evaluates it and explains it."""
