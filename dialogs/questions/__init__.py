"""Self-check questions, the glossary, and reading what a student writes about them."""
