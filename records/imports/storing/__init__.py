"""From a file that was read to stored records, through the service that the API uses."""
