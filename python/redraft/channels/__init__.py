"""What a text is sent through: how each channel counts its length, and its markup."""
