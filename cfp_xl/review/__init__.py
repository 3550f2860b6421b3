"""What a verifier asks besides the total: conformity, cut-off, uncertainty, sensitivity and scenarios."""
