from records.inventory.models.purchase import Purchase

__all__ = ["Purchase"]
