"""Private: one package for each host or file format, installed as `hyphenator_plugins`."""
