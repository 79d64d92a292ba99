"""Private: errors, options, safe writing, progress and plugin look-up."""
