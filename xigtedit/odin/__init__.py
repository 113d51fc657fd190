"""From the lines of a page to tiers: clean and normalize them, and divide them into words."""
