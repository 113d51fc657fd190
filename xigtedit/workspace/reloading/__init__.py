"""Go from one version of a file to another, with each edit staying with its IGT."""
