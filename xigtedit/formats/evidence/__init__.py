"""Tell from their content what a file's tiers, markers or columns are, and check the result."""
