"""Checks of the ground as a whole, around any wall or none."""
