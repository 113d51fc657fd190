"""What the state folder holds: journals, earlier versions, catalogs and accounts."""
