"""Steady states and cycles along a parameter, and the points at which they change."""
