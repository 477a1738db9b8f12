from django import template

from compliance.deviations.marks import Marks
from compliance.results.reader import Result

register = template.Library()


@register.simple_tag(takes_context=True)
def deviations_beside(context: template.Context, result: Result) -> int:
    request = context["request"]
    if not hasattr(request, "marks"):
        request.marks = Marks(request.facility)
    return int(request.marks.count(result))
