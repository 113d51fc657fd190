"""The user's files on disk: finding, indexing, reading and replacing them safely."""
