"""The sound and video files in the folders that are served."""
