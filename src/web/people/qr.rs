//! A QR code, as the outline of an SVG picture.

use qrcodegen::{QrCode, QrCodeEcc};

/// Modules of white around the code, as ISO/IEC 18004 asks.
const QUIET_ZONE: i32 = 4;

pub struct Qr {
    /// The picture's width and height.
    pub side: i32,
    /// The dark squares, as path data.
    pub path: String,
}

impl Qr {
    /// `None` for a text that is too long.
    pub fn of(text: &str) -> Option<Self> {
        let code = QrCode::encode_text(text, QrCodeEcc::Medium).ok()?;
        let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
        let square = |(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        let path = modules.filter(|&(x, y)| code.get_module(x, y)).map(square).collect();
        Some(Self { side: code.size() + 2 * QUIET_ZONE, path })
    }
}
