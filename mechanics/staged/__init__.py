"""Elasto-plastic finite elements in plane strain, built in stages. They find movements, and not a factor of safety.

A model is a list of parts (`solids`, `contacts`, `members`) on one set of nodes (`layout`). `equilibrium` moves the
nodes until the parts carry the loads, and `construction` places and digs them stage by stage. Stress is positive in
tension, except where a law of soil says otherwise.
"""
