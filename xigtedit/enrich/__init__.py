"""Steps that suggest word links, word classes and trees, where an IGT lacks them."""
