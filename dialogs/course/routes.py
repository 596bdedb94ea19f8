"""The screens that both open a task and are offered under it."""

from dialogs.kit.handlers import Route

task_list: Route[[str]] = Route("c.list")
"""Takes the pack's id."""
own_numbers: Route[[str, str, str]] = Route("c.numbers")
"""Takes `Place.words`."""
instead_of_the_row: Route[[]] = Route("c.instead", fresh=True)
