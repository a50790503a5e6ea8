"""Checks of a wall that stands on a base as one body."""
