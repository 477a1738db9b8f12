"""The one record of cause and corrective action, for every kind of deviation.

Deviations are worked out from the records and change with them. So a cause names a subject and a
span of time, and shows on whichever deviation of that subject overlaps the span.
"""
