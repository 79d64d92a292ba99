"""Private: a book's hyphens: finding them, ranking them, and the verdict."""
