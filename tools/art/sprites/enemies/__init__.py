"""The campaign's enemies, a module each."""
