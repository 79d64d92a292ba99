"""LaTeX: the package, its installer, and reading LaTeX source as a corpus."""
