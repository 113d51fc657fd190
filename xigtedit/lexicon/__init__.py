"""A dictionary of one language: entries, senses and allomorphs, and what can be done to them."""
