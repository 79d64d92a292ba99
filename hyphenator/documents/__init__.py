"""Private: choosing breaks in documents. Plugins say where the text is and how to mark it."""
