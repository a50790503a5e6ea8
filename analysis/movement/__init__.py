"""A wall in service, by elasto-plastic finite elements that build it in stages. It needs the extra `[fe]`."""
