"""Private: generating, matching, reading and writing Liang patterns."""
