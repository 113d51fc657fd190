"""English phrase structure in the manner of the Penn Treebank. Start at `derive.py`."""
