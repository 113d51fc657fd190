"""The formats of lexicons. Start at `registry.py`."""
