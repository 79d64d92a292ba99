"""Private: options, corpus and examples in; a model out."""
