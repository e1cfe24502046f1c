"""Messages: text with slots, which agrees with its values and is revised to fit."""
