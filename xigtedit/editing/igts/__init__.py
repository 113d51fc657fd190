"""Changes that make two IGTs of one, or one of two."""
