from facilities.api.kinds import api_routes
from facilities.kind_routes import kind_routes, page_routes
from facilities.routes import api_route, page_route
from records.inventory import api, kinds
from records.inventory.views import stock, unmatched
from records.inventory.views.count_sheet import count_sheet

urlpatterns = [
    *api_routes(kinds.PUSHED_PURCHASES),
    *page_routes(kinds.PURCHASES),
    *kind_routes(kinds.COUNTS),
    *kind_routes(kinds.WASTE_SHIPMENTS),
    *kind_routes(kinds.MIXES),
    *kind_routes(kinds.MIX_USAGE),
    *kind_routes(kinds.ALLOCATIONS),
    page_route("purchases/unmatched/", unmatched.unmatched, "unmatched"),
    page_route("purchases/unmatched/<id:id>/", unmatched.match_name, "match"),
    page_route("purchases/unmatched/<id:id>/dismiss/", unmatched.dismiss_name, "dismiss"),
    page_route("stock/", stock.stock, "stock"),
    page_route("counts/sheet/", count_sheet, "count-sheet"),
    page_route("balance/", stock.balance, "balance"),
    page_route("balance/usage/", stock.log_balance, "log-balance"),
    api_route("stock/", api.Stock.as_view(), "stock"),
    api_route("stock-balances/", api.Balances.as_view(), "stock-balances"),
]
