"""Checks of the reinforced concrete of a cantilever wall."""
