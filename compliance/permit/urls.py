from compliance.conditions.kinds import CONDITIONS, PERMITS
from compliance.permit import conditions, due
from compliance.permit.adopting import new_rule, rule_trial
from compliance.permit.kinds import ADOPTED_RULES, CAPS, LIMITS
from compliance.permit.views import limit_list, limit_trial, new_limit
from facilities.kind_routes import kind_routes
from facilities.routes import api_route, page_route

urlpatterns = [
    *kind_routes(CAPS, list=limit_list),
    *kind_routes(LIMITS, list=limit_list, new=new_limit),
    page_route("limits/trial/", limit_trial, "limit-trial"),
    page_route("permit/", conditions.permit_page, "permit"),
    page_route("permits/<id:id>/fill/", conditions.fill_conditions, "permit-fill"),
    api_route("permit/", conditions.PermitStatus.as_view(), "permit"),
    *kind_routes(PERMITS),
    *kind_routes(CONDITIONS),
    page_route("due/", due.due_page, "due"),
    page_route("due.ics", due.due_calendar, "due-calendar"),
    *kind_routes(ADOPTED_RULES, new=new_rule),
    page_route("adopted-rules/trial/", rule_trial, "adopted-rule-trial"),
]
