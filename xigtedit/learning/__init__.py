"""What the glosser and enrichment both learn with."""
