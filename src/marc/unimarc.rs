//! RNOD's conventions within UNIMARC, on which reading and writing must agree.

use super::Field;

/// 856 $2 of a link straight to the file.
pub const DIGITAL_COPY: &str = "Ver objeto";

/// 856 $2 of a thumbnail.
pub const THUMBNAIL: &str = "Miniatura";

/// 856 $2 of the placeholder that stands for no thumbnail.
pub const NO_PREVIEW: &str = "No preview RNOD";

/// What 801$b says of the installation that exported a record.
pub fn agency(installation: &str) -> String {
    format!("RNOD:{installation}")
}

/// Whether this 801 was written by the installation.
pub fn is_stamp_of(field: Field, installation: &str) -> bool {
    field.get('b').and_then(|agency| agency.trim().strip_prefix("RNOD:")) == Some(installation)
}
