//! The escape sequences and shifts by which a record changes its character sets.

use memchr::{memchr2_iter, memmem};

use super::Set;

pub const ESCAPE: u8 = 0x1b;
const SHIFT_OUT: u8 = 0x0e;
const SHIFT_IN: u8 = 0x0f;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shift {
    /// Puts a set in one of the four places, G0 to G3.
    Designate(usize, Set),
    /// Has the lower half of the code table read from that place.
    Lower(usize),
    Upper(usize),
}

impl Shift {
    /// The shift with which `bytes` start, and its length.
    pub fn at(bytes: &[u8]) -> Option<(Self, usize)> {
        let place = |intermediate: u8| usize::from(intermediate & 3);
        let wide = |last: u8| if last == b'1' { Set::EAST_ASIAN } else { Set::UNKNOWN };
        Some(match *bytes {
            [SHIFT_OUT, ..] if next_control(bytes) == Some(SHIFT_IN) => (Self::Lower(1), 1),
            [SHIFT_IN, ..] => (Self::Lower(0), 1),
            [ESCAPE, b's', ..] => (Self::Designate(0, Set::ASCII), 2),
            [ESCAPE, last @ (b'g' | b'b' | b'p'), ..] => (Self::Designate(0, Set(last)), 2),
            [ESCAPE, b'n', ..] => (Self::Lower(2), 2),
            [ESCAPE, b'o', ..] => (Self::Lower(3), 2),
            [ESCAPE, b'~', ..] => (Self::Upper(1), 2),
            [ESCAPE, b'}', ..] => (Self::Upper(2), 2),
            [ESCAPE, b'|', ..] => (Self::Upper(3), 2),
            [ESCAPE, b'$', to @ b'('..=b'/', last @ b'0'..=b'~', ..] => {
                (Self::Designate(place(to), wide(last)), 4)
            }
            [ESCAPE, b'$', last @ b'0'..=b'~', ..] => (Self::Designate(0, wide(last)), 3),
            [ESCAPE, to @ b'('..=b'/', b'!', b'E', ..] => (Self::Designate(place(to), Set::ANSEL), 4),
            // The international reference version of ISO 646.
            [ESCAPE, to @ b'('..=b'/', b'@', ..] => (Self::Designate(place(to), Set::ASCII), 3),
            [ESCAPE, to @ b'('..=b'/', last @ b'0'..=b'~', ..] => (Self::Designate(place(to), Set(last)), 3),
            _ => return None,
        })
    }
}

fn next_control(bytes: &[u8]) -> Option<u8> {
    bytes[1..].iter().copied().find(|&byte| byte < b' ')
}

/// Whether a record turns to a set other than ASCII. A stray control character is not taken for that.
pub fn has_shifts(bytes: &[u8]) -> bool {
    let mut declared = None;
    let mut is_declared = |place: usize| {
        declared.get_or_insert_with(|| declared_sets(bytes))[place].is_some_and(|set| set != Set::LATIN)
    };
    memchr2_iter(ESCAPE, SHIFT_OUT, bytes).any(|at| match Shift::at(&bytes[at..]) {
        // Any letter may follow a stray escape, so the short forms count only when they are ended.
        Some((Shift::Designate(_, set), 2)) => {
            let next = bytes[at + 2..].iter().find(|&&byte| byte < b' ');
            set.is_known() && next.is_some_and(|&next| next == ESCAPE || next >= 0x1e)
        }
        Some((Shift::Designate(_, set), _)) => set.is_known(),
        Some((Shift::Lower(place) | Shift::Upper(place), _)) => is_declared(place),
        None => false,
    })
}

/// G0 to G3 as UNIMARC's 100$a/26-33 lists them. A shift may call on a set that is named nowhere else.
pub fn declared_sets(bytes: &[u8]) -> [Option<Set>; 4] {
    let is_coded_data = |data: &&[u8]| {
        data[..8].iter().all(u8::is_ascii_digit) && data[8].is_ascii_lowercase() && data[26..28] == *b"01"
    };
    let data =
        memmem::find_iter(bytes, b"\x1fa").filter_map(|at| bytes.get(at + 2..at + 36)).find(is_coded_data);
    [26, 28, 30, 32].map(|at| Set::declared(&data?[at..at + 2]))
}
