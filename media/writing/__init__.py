"""Words, numbers and formulas in a language, as plain text or as typst."""
