"""What the browser is sent: IGTs with their values resolved and their columns worked out."""
