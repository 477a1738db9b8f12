from django.urls import include, path

from coatledger import domain

urlpatterns = [
    path("accounts/", include("allauth.urls")),
    *(path("", include(f"{app}.urls")) for app in domain.APPS),
]
