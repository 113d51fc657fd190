"""Changes to items, of which the commands are made."""
