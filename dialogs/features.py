"""Every feature. Importing this module declares their commands, buttons, hooks and listeners to events.

The menu lists commands, and a screen lists a hook's buttons, in the order of these imports.
"""

# ruff: noqa: F401, I001
from dialogs.course import examples, notebook, opening, own_numbers, task, variant
from dialogs.schemes import flow
from dialogs.tutoring import practice, progress
from dialogs.solving import topics
from dialogs.tables import lookup
from dialogs.questions import asking, in_words, menu as quiz_menu
from dialogs.groups import assigning, erasure, home, joining, messages, sharing, tracking
from dialogs.privacy import commands
from dialogs.home import menu, settings
from dialogs.solving import history, objections
