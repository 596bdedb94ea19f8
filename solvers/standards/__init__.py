"""Standard tables. Each CSV row says in `checked` whether it was seen in a source, computed or recalled."""
