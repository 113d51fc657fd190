"""Problems in an IGT, as values."""
