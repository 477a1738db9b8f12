from compliance.planning.urls import urlpatterns as planning

urlpatterns = [*planning]
