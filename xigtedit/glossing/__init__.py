"""Suggest morphemes and glosses, learning from those that people have confirmed."""
