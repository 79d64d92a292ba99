"""A folder for each typesetting program."""
