"""Reports for a grammar's writer: the story of a revision, in a terminal or on a page."""
