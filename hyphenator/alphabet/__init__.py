"""Private: what the letters of a language are, and which of them are vowels."""
