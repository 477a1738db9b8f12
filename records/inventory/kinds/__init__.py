from records.inventory.kinds.purchases import PURCHASES, PUSHED_PURCHASES

__all__ = ["PURCHASES", "PUSHED_PURCHASES"]
