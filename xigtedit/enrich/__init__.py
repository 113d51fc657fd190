"""Work that a program does for the user: each step adds to an IGT what it lacks."""
