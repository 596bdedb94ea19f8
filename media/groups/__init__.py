"""What an instructor is sent: an invitation's QR code, the picture of a group's progress, an answer key."""
