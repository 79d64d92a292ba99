"""Private: the report, and asking a speaker about the most useful words."""
