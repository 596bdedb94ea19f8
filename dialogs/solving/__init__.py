"""The form that asks for a problem's data, and the solution that follows it."""
