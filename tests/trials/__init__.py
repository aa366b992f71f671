"""Long trials of a whole registry, run by hand before a release."""
