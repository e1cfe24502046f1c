"""Users' files and values, read as the JSON data that an engine takes."""
