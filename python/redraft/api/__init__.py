"""What `redraft` exports: grammars, and the calls that they offer."""
