"""Private: a language's breaks; storing and loading them."""
