from compliance.alerts import views
from facilities.routes import page_route

urlpatterns = [
    page_route("alerts/", views.alert_list, "alerts"),
    page_route("alerts/mail/", views.alert_choices, "alert-choices"),
]
