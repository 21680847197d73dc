"""Explanations, simulations and lists of facts, answered from a snapshot."""
