"""Stock on hand and the balance between counts, over REST."""

from datetime import date
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Day, Number
from facilities.recordkeeping.serializers import Strict
from records.inventory import ledger
from vocrules.arithmetic import plain


class StockQuerySerializer(Strict):
    date = Day(past=True, required=False, help_text="By default, today.")


class BalanceQuerySerializer(Strict):
    date = Day(past=True, required=False, help_text="Of the closing count; by default, the last.")


class Amount(Number):
    def __init__(self, help_text: str = "") -> None:
        super().__init__(allow_null=True, help_text=f"{help_text} Null for want of a density.")

    def to_representation(self, value: Any) -> str:
        return plain(value)


class AccountSerializer(serializers.Serializer[Any]):
    material = serializers.CharField(source="material.code")
    unit = serializers.CharField(help_text="Of every amount: the facility's, of volume or mass.")
    counted_on = serializers.DateField(
        allow_null=True, help_text="Of the opening count. With none, 0 before the first purchase."
    )
    opening = Amount()
    purchased = Amount("Less returns.")
    waste = Amount()
    logged = Amount("Usage, and allocations' shares outside the rule.")
    prorated = serializers.BooleanField(
        help_text="A total for several days reaches past a count, and was divided by days."
    )


class StockSerializer(AccountSerializer):
    on_hand = Amount("opening + purchased − waste − logged.")


class BalanceSerializer(AccountSerializer):
    closing = Amount()
    by_the_books = Amount("opening + purchased − waste − closing.")
    unlogged = Amount("by_the_books − logged.")
    status = serializers.ChoiceField(["balanced", "unlogged", "overlogged", "unknown"])


class AccountsSerializer(serializers.Serializer[Any]):
    date = serializers.DateField()
    unmatched_purchases = serializers.IntegerField(help_text="In these days; no figure has them.")
    next = serializers.URLField(allow_null=True, help_text="Always null: one page holds all.")


class StockListSerializer(AccountsSerializer):
    results = StockSerializer(many=True)


class BalanceListSerializer(AccountsSerializer):
    results = BalanceSerializer(many=True)


def _listed(accounts: list[ledger.Account], day: date, context: Context) -> dict[str, Any]:
    unmatched = ledger.unmatched_within(accounts, context)
    return {"date": day, "unmatched_purchases": unmatched, "results": accounts, "next": None}


class Stock(FacilityView):
    serializer_class = StockQuerySerializer

    @extend_schema(
        tags=["stock"],
        parameters=[StockQuerySerializer],
        responses={200: StockListSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """What is on hand of each material that was ever counted or bought, as a day ended."""
        asked, context = _asked(self, request)
        day = asked or context.today
        found = _listed(ledger.stock_on_hand(context, day), day, context)
        return Response(StockListSerializer(found).data)


class Balances(FacilityView):
    serializer_class = BalanceQuerySerializer

    @extend_schema(
        tags=["stock"],
        parameters=[BalanceQuerySerializer],
        responses={200: BalanceListSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """Logged use beside what left the store, for each material counted on a day and before."""
        asked, context = _asked(self, request)
        day = asked or next(iter(ledger.count_days(context)), context.today)
        found = _listed(ledger.balances(context, day), day, context)
        return Response(BalanceListSerializer(found).data)


def _asked(view: FacilityView, request: Request) -> tuple[date | None, Context]:
    query = {name: value for name, value in request.query_params.items() if name != "page_size"}
    return view.get_serializer().run_validation(query).get("date"), Context(view.facility)
