from facilities.recordkeeping.api import api_routes
from facilities.recordkeeping.pages import page_routes
from records.inventory.kinds import PURCHASES, PUSHED_PURCHASES

urlpatterns = [
    *api_routes(PUSHED_PURCHASES),
    *page_routes(PURCHASES),
]
