"""Private: what exporting and installing share."""
