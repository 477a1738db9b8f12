from compliance.small_user.views import small_user
from facilities.routes import page_route

urlpatterns = [page_route("small-user/", small_user, "small-user")]
