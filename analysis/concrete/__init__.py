"""The reinforced-concrete members of a cantilever wall."""
