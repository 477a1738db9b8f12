from records.models.material import Formulation, Material
from records.models.usage import IdleDay, Usage

__all__ = ["Formulation", "IdleDay", "Material", "Usage"]
