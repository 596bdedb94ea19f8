"""Conversations: aiogram routers, one folder per feature."""
