"""Parsing machinery that the languages share."""
