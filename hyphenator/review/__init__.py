"""Private: questions for a speaker, the report, inspection and evaluation."""
