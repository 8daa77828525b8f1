"""Judgment: the warning rules, the rating of a drive, and the search for one."""
