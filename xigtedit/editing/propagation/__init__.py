"""What follows from an edit, in the tiers that depend on it. `propagate.py` has the loop."""
