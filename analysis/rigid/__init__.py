"""A wall that stands on a base as one body: cantilever and gravity walls, and the block of an MSE wall."""
