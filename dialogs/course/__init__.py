"""Course booklets: a student number leads to the student's own tasks."""
