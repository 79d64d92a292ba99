"""Private: decoding, words, case and Unicode forms, word lists."""
