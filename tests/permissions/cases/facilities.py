from django.core.files.uploadedfile import SimpleUploadedFile

from facilities.services import documents, members
from records.kinds import MATERIALS
from tests.permissions.table import (
    ADMIN,
    MANAGER,
    MEMBERS,
    PUBLIC,
    READERS,
    SIGNED_IN,
    Route,
    first,
    kind,
)


def device(plant, kind="thermal"):
    item = {"code": kind, "name": kind.title(), "kind": kind, "operations": []}
    return plant.add("control-devices", **item, in_service_from="2020-01-01")


def invitation(plant):
    return members.invite(plant.facility, None, {"name": "Sam", "role": "operator"})


def member(plant):
    return [members.set_member(plant.facility, None, plant.user("admin"), "operator").pk]


def document(plant):
    upload = SimpleUploadedFile("sheet.pdf", b"%PDF")
    return [
        documents.attach(MATERIALS, plant.facility, None, first("materials")(plant).pk, upload).pk
    ]


ROUTES = {
    **kind("operations", first("operations")),
    **kind("requirements", first("requirements")),
    **kind("control-devices", device),
    "facility-new": Route(get=ADMIN, post=ADMIN),
    "facility-edit": Route(get=MANAGER, post=MANAGER),
    "join": Route(get=PUBLIC, args=lambda plant: [invitation(plant)[1]]),
    "members": Route(get=MANAGER, post=MANAGER),
    "member-edit": Route(get=MANAGER, post=MANAGER, args=member, owned=True),
    "invitation-withdraw": Route(post=MANAGER, args=lambda p: [invitation(p)[0].pk], owned=True),
    "all-pages": Route(get=READERS),
    "journal": Route(get=READERS),
    "document": Route(get=READERS, args=document, owned=True),
    "document-detach": Route(post=MANAGER, args=document, owned=True),
    "document-attach": Route(
        post=MANAGER, args=lambda p: ["materials", first("materials")(p).pk], owned=True
    ),
    "api-standards": Route(get=SIGNED_IN),
    "api-facilities": Route(get=SIGNED_IN, post=ADMIN),
    "api-facility": Route(get=MEMBERS, patch=MANAGER),
    "api-members": Route(get=READERS),
    "api-member": Route(get=READERS, patch=MANAGER, args=member, owned=True),
    "api-member-void": Route(post=MANAGER, args=member, owned=True),
    "api-invitations": Route(post=MANAGER),
    "api-journal": Route(get=READERS),
    "api-documents": Route(get=READERS, post={"manager", "operator"}),
    "api-document-file": Route(get=READERS, args=document, owned=True),
    "api-document-void": Route(post=MANAGER, args=document, owned=True),
}
