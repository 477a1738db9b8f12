from coatledger.tokens import views
from facilities.routes import page_route

urlpatterns = [
    page_route("tokens/", views.token_list, "tokens"),
    page_route("tokens/<id:id>/revoke/", views.revoke_token, "token-revoke"),
]
