"""Word links between the glosses and the translation."""
