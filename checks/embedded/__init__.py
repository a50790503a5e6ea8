"""Checks of an embedded wall."""
