"""The weighted average of a requirement, by the procedure of its standard."""
