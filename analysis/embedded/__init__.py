"""A wall that is held by the soil in front of its toe, and perhaps by a prop."""
