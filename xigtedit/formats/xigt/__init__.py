"""Xigt XML, read and written without loss."""
