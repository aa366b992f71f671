//! Lots.

super::id_type!(LotId);
