"""What the plant buys, holds, mixes and shares out."""
