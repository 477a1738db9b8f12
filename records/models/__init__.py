from records.models.material import Formulation, Material
from records.models.usage import IdleDay, OperatingHours, Reclaim, Usage

__all__ = ["Formulation", "IdleDay", "Material", "OperatingHours", "Reclaim", "Usage"]
