"""File formats. Nothing here opens a file: they read and write bytes and text."""
