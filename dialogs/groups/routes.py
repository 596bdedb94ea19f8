"""The screens that are led back to from the screens which they open. The first argument is the group's id."""

from dialogs.kit.handlers import Route

home: Route[[str]] = Route("g.home")
new_assignment: Route[[str]] = Route("g.new")
deadline: Route[[str]] = Route("g.when")
report: Route[[str, str]] = Route("g.report")
"""Also takes the assignment's id."""
my_details: Route[[str]] = Route("m.details")
