"""What the domain apps add to the settings."""

APPS: list[str] = []
CONTEXT_PROCESSORS: list[str] = []
TEMPLATE_BUILTINS: list[str] = []
REST_FRAMEWORK: dict = {}
