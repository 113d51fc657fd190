"""Find text in an IGT, and sum an IGT up for the catalog."""
