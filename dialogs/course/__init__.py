"""Course booklets: a student number leads to the student's own tasks."""

from dialogs.course import examples, notebook, opening, own_numbers, task, variant

__all__ = ["examples", "notebook", "opening", "own_numbers", "task", "variant"]
