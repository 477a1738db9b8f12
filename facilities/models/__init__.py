from facilities.models.document import Document
from facilities.models.equipment import ControlDevice, Operation
from facilities.models.facility import Facility, Invitation, Membership, Role, Submission
from facilities.models.journal import JournalEntry
from facilities.models.record import CodedRecord, FromRule, Record, ResendableRecord
from facilities.models.requirement import ClosedSpan, Requirement

__all__ = [
    "ClosedSpan",
    "CodedRecord",
    "ControlDevice",
    "Document",
    "Facility",
    "FromRule",
    "Invitation",
    "JournalEntry",
    "Membership",
    "Operation",
    "Record",
    "Requirement",
    "ResendableRecord",
    "Role",
    "Submission",
]
