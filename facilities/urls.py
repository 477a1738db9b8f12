from django.urls import path

from facilities.api import documents as documents_api
from facilities.api import members as members_api
from facilities.api.facilities import Facilities, FacilityDetail
from facilities.api.journal import Journal
from facilities.api.standards import Standards
from facilities.kind_routes import kind_routes
from facilities.kinds import DEVICES, OPERATIONS, REQUIREMENTS
from facilities.routes import api_route, page_route
from facilities.views import all_pages, documents, facilities, journal, members

urlpatterns = [
    path("facilities/new/", facilities.new_facility, name="facility-new"),
    path("join/<slug:secret>/", members.join, name="join"),
    page_route("all-pages/", all_pages.all_pages, "all-pages"),
    page_route("details/", facilities.edit_facility, "facility-edit"),
    page_route("members/", members.member_list, "members"),
    page_route("members/<id:id>/", members.edit_member, "member-edit"),
    page_route("invitations/<id:id>/withdraw/", members.withdraw_invitation, "invitation-withdraw"),
    page_route("journal/", journal.audit_trail, "journal"),
    page_route("documents/<id:id>/", documents.download, "document"),
    page_route("documents/<id:id>/detach/", documents.detach, "document-detach"),
    page_route("documents/attach/<slug:slug>/<id:id>/", documents.attach, "document-attach"),
    path("api/v1/standards/", Standards.as_view(), name="api-standards"),
    path("api/v1/facilities/", Facilities.as_view(), name="api-facilities"),
    api_route("", FacilityDetail.as_view(), "facility"),
    api_route("members/", members_api.Members.as_view(), "members"),
    api_route("members/<id:id>/", members_api.Member.as_view(), "member"),
    api_route("members/<id:id>/void/", members_api.MemberRemoval.as_view(), "member-void"),
    api_route("invitations/", members_api.Invitations.as_view(), "invitations"),
    api_route("journal/", Journal.as_view(), "journal"),
    api_route("documents/", documents_api.Documents.as_view(), "documents"),
    api_route("documents/<id:id>/file/", documents_api.DocumentFile.as_view(), "document-file"),
    api_route("documents/<id:id>/void/", documents_api.DocumentVoid.as_view(), "document-void"),
    *kind_routes(OPERATIONS),
    *kind_routes(DEVICES),
    *kind_routes(REQUIREMENTS),
]
