"""Files on disk and the edits to them: index, unsaved changes, journal and saving."""
