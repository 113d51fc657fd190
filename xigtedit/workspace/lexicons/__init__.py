"""The lexicons that serve the open texts: kept open, indexed, and in step with glossing."""
