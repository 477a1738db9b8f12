"""What a result has to point out. A blocking finding makes it incomplete."""

from typing import NamedTuple

_BLOCKING = {
    "missing_days": "Nothing is entered for {detail}. Enter the usage, or “Did not run”.",
    "no_daily_figures": (
        "{subject} is entered as one total for {detail}, which reaches outside this period. Split"
        " it into its days."
    ),
    "change_within_span": (
        "The formulation, control device or stack test changes inside the {subject} total for"
        " {detail}. Split the entry at the change."
    ),
    "no_formulation": "{subject} has no formulation in effect on {detail}. Add its data sheet.",
    "missing_property": "The formulation of {subject} gives no {detail}. Add it.",
    "no_transfer_efficiency": (
        "This standard has no transfer efficiency for {subject} applied by: {detail}. Correct the"
        " method, or add an approved value to the requirement."
    ),
    "no_coating": (
        "There is no coating to average over: only thinner is entered, or the coating has no"
        " solids. Enter the coating it went into."
    ),
    "shared_device_incomplete": (
        "{subject} shares the recovery device and its records are not whole for {detail}, so the"
        " recovered solvent cannot be shared out. Complete them."
    ),
    "recovery_exceeds_use": (
        "{subject} recovered more VOC than was used under its control. Check the readings and the"
        " usage."
    ),
}
_ADVISORY = {
    "no_valid_stack_test": (
        "No valid stack test of {subject} covers this line on {detail}, so that use earned no"
        " credit. Enter a test that gives its capture efficiency."
    ),
    "no_recovery_reading": (
        "{subject} has no recovery reading in this period, so it earned no credit. Enter the"
        " solvent recovered."
    ),
    "exemption_unproven": (
        "The small-user exemption is not proven ({detail}), so the period was judged as usual."
        " Complete the year's records."
    ),
    "exemption_lost": (
        "The year's use of {detail} is past the small-user threshold, so the period was judged as"
        " usual."
    ),
    "exemption_contradicted": (
        "The exemption rests on purchases, but the usage entered for {subject} is past its"
        " threshold. Check that every purchase is recorded."
    ),
    "temperature_excursion": (
        "Credit was taken for {subject} on {detail}, with a temperature excursion. Record its"
        " cause and the corrective action."
    ),
    "stack_test_ignored": (
        "The stack test of {subject} on {detail} fell short of the minimums and was ignored. Add"
        " the agency's approval, or retest."
    ),
    "recovery_not_daily": (
        "{subject} has no recovery reading for {detail}; the rule asks for one each day of use."
        " Enter them."
    ),
    "recovery_outside_service": (
        "{subject} has a reading for {detail}, when it served no line, and it was counted. Check"
        " its date."
    ),
    "method24_conflicts": (
        "The lab result for {subject} and the figures taken from its data sheet come to more than"
        " 100% by volume. Enter the lab's own solids, water and exempt solvent."
    ),
    "method24_not_applied": (
        "A lab result higher in VOC exists for {subject} but was not applied. Name the batch on"
        " the entries, or check the later data sheet."
    ),
}
NO_METHOD = "no method given"  # the detail of `no_transfer_efficiency`, which no approval mends
_NO_METHOD_MESSAGE = (
    "{subject} is entered with no application method, so it has no transfer efficiency. Give those"
    " entries their method."
)
MESSAGES = _BLOCKING | _ADVISORY
BLOCKING = frozenset(_BLOCKING)


class Finding(NamedTuple):
    code: str
    subject: str = ""  # the code of the material, device or operation concerned
    detail: str = ""

    @property
    def blocking(self) -> bool:
        return self.code in BLOCKING

    @property
    def message(self) -> str:
        text = _NO_METHOD_MESSAGE if self.detail == NO_METHOD else MESSAGES[self.code]
        return text.format(subject=self.subject, detail=self.detail)
