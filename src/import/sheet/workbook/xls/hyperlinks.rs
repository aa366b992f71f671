//! Addresses as an XLS workbook stores them: behind a cell, or in a formula's tokens.

use crate::import::sheet::workbook::formula::{Address, Piece};

/// The class of a link to the web, unlike one to a file.
const URL_MONIKER: &[u8] = b"\xe0\xc9\xea\x79\xf9\xba\xce\x11\x8c\x82\x00\xaa\x00\x4b\xa9\x0b";

const CONCATENATE: u16 = 336;
const HYPERLINK: u16 = 359;

/// The address and the place within it, from what follows the range in an `HLink` record.
pub fn stored(mut data: &[u8]) -> Option<(String, Option<String>)> {
    const HAS_TARGET: u32 = 0x01;
    const HAS_PLACE: u32 = 0x08;
    const HAS_WORDS: u32 = 0x10;
    const HAS_FRAME: u32 = 0x80;
    const TARGET_IS_TEXT: u32 = 0x100;
    let data = &mut data;
    // A class and a version come first.
    data.split_off(..20)?;
    let flags = u32::from_le_bytes(take(data)?);
    let has = |flag| flags & flag != 0;
    for _ in [HAS_WORDS, HAS_FRAME].into_iter().filter(|&flag| has(flag)) {
        counted_text(data, 2)?;
    }
    let target = match has(TARGET_IS_TEXT) {
        _ if !has(HAS_TARGET) => return None,
        true => counted_text(data, 2)?,
        false if data.split_off(..URL_MONIKER.len())? == URL_MONIKER => counted_text(data, 1)?,
        false => return None,
    };
    Some((target, counted_text(data, 2).filter(|_| has(HAS_PLACE))))
}

/// Tokens come in reverse Polish order.
pub fn in_formula(mut tokens: &[u8], row: u16) -> Option<Address> {
    let tokens = &mut tokens;
    let mut stack: Vec<Vec<Piece>> = Vec::new();
    loop {
        let joined = match take(tokens)? {
            // A text.
            [0x17] => {
                let [length, flags] = take(tokens)?;
                let text = match flags & 1 {
                    0 => tokens.split_off(..length.into())?.iter().copied().map(char::from).collect(),
                    _ => wide_text(tokens.split_off(..2 * usize::from(length))?),
                };
                stack.push(vec![Piece::Text(text)]);
                continue;
            }
            // A cell.
            [0x24 | 0x44 | 0x64] => {
                let [own_row, column] = [take(tokens)?, take(tokens)?].map(u16::from_le_bytes);
                stack.push(vec![Piece::Column(usize::from(column & 0x3FFF))]);
                if own_row == row { continue } else { return None }
            }
            // White space, and the like.
            [0x19] => {
                tokens.split_off(..3)?;
                continue;
            }
            // The `&` operator.
            [0x08] => 2,
            // A function.
            [0x22 | 0x42 | 0x62] => match (take(tokens)?, u16::from_le_bytes(take(tokens)?)) {
                ([_], HYPERLINK) => return stack.into_iter().next().map(Address),
                ([arguments], CONCATENATE) => arguments.into(),
                _ => return None,
            },
            _ => return None,
        };
        let pieces = stack.split_off(stack.len().checked_sub(joined)?).concat();
        stack.push(pieces);
    }
}

fn take<const N: usize>(data: &mut &[u8]) -> Option<[u8; N]> {
    data.split_off(..N)?.try_into().ok()
}

/// UTF-16 after its length, which is counted in units of so many bytes.
fn counted_text(data: &mut &[u8], unit: usize) -> Option<String> {
    let length = u32::from_le_bytes(take(data)?) as usize;
    data.split_off(..length.checked_mul(unit)?).map(wide_text)
}

fn wide_text(bytes: &[u8]) -> String {
    let units = bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes).take_while(|&unit| unit != 0);
    String::from_utf16_lossy(&units.collect::<Vec<_>>())
}
