"""More made-up records for the demo plants, one module a subject.

Each module may have `before_close(facility, manager, days)` and `after_close(...)`. `days` is the
period being added: fourteen months the first time, then the days since the demo last ran.
"""
