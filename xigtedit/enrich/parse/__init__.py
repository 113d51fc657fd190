"""The trees of an English translation."""
