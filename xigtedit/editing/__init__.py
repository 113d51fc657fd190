"""Commands, and the propagation of each edit to the tiers that depend on it."""
