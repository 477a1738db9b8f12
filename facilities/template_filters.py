"""Filters that every template has."""

from django import template

from facilities import formatting
from facilities.models.fields import unit_label

register = template.Library()

for each in (
    formatting.as_entered,
    formatting.beside,
    formatting.day,
    formatting.figure,
    formatting.limit_figure,
    formatting.mass,
    formatting.percent,
    formatting.ratio,
    formatting.span,
    formatting.volume,
    unit_label,
):
    register.filter(each.__name__, each)
