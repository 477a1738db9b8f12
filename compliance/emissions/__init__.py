"""The pages, exports and API of mass totals."""
