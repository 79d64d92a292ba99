"""Private: where the public names are defined. Import them from `hyphenator`."""
