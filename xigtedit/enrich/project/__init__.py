"""The trees of the source words, from those of the translation."""
