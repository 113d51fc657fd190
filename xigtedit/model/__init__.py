"""What an IGT is: its parts, their references and their values. Nothing here changes one."""
