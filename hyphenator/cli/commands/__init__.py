"""A module for each command: its arguments, one call into the library, and the printing."""
