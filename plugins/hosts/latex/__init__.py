"""LaTeX: the package and its installer."""
