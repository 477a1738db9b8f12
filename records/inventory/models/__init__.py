from records.inventory.models.stock import Purchase, StockRecord

__all__ = ["Purchase", "StockRecord"]
