"""Private: a language that is being worked on in the app, saved after every step."""
