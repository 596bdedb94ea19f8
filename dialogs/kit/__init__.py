"""What every feature of the dialog is made of: the chat, its buttons, its records."""
