"""What parsing and projecting share: phrases from heads, and writing both into tiers."""
