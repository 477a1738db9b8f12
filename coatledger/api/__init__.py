"""What the REST API needs beside its resources: tokens, rate limits and the schema."""
