"""Learn word classes, heads and relations from those that a person has made or confirmed."""
