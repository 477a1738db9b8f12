"""The sheets and formulas of requirements, which begin from the entries as typed."""
