from compliance.federal.models import AdoptedRule
from facilities.access import MANAGERS, STAFF
from facilities.menu import Link
from facilities.models import Requirement

LINKS = [
    Link(
        "", 10, "Dashboard", "dashboard", about="What needs attention, and where each limit stands."
    ),
    Link(
        "",
        20,
        "Daily entry",
        "entry",
        STAFF,
        about="Enter what each line used, and see the result.",
    ),
    Link(
        "Reports", 10, "Closed results", "results", about="Each finished day and month, worked out."
    ),
    Link("Permit", 15, "Permit limits", "limits-list", about="Standards, caps and other limits."),
    Link("Permit", 16, "", "caps-list", tab_of="limits-list"),
    Link("Permit", 17, "", "requirements-list", tab_of="limits-list"),
    Link(
        "Permit",
        18,
        "Federal HAP rules",
        "adopted-rules-list",
        tab_of="limits-list",
        needs=(AdoptedRule.objects.all(),),
        about="The rules of 40 CFR part 63, for a major source of hazardous air pollutants.",
    ),
    Link(
        "Permit",
        20,
        "Small-user exemption",
        "small-user",
        tab_of="limits-list",
        needs=(Requirement.objects.filter(exemption__gt=""),),
        about="How much is left of an exemption that a line's standard claims.",
    ),
    Link("Permit", 60, "What if", "what-if", STAFF, about="Try a change on your past records."),
    Link(
        "Records",
        95,
        "Verify",
        "verify",
        tab_of="journal",
        about="Check that stored records, results and signed reports have not been altered.",
    ),
    Link("Set-up", 0, "Getting started", "setup", MANAGERS, about="The steps to a first result."),
]
JOURNAL_TYPES = {"close": "Closing", "cap-results": "Closing of caps and limits"}
