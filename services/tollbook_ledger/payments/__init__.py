"""Payments, and the open items that they settle."""
