"""Judging a student's work against a solution. Plain functions: nothing here knows of Telegram or storage."""
