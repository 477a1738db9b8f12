"""The inputs: materials, formulations, devices, stack tests, readings and what was used."""
