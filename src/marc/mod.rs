//! MARC: bytes to fields and back.
