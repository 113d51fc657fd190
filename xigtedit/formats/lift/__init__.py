"""LIFT 0.13, in which FLEx and WeSay exchange lexicons."""
