"""Checks of the reinforcement of an MSE wall."""
