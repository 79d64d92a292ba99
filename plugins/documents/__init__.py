"""A folder for each file format."""
