"""A week or a month of one line on one page: days across, materials down."""
