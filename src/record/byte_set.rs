//! Tells at a glance that a value needs no work, as nearly all do.

/// A table, since values are too short for `memchr` or vectorised loops to pay.
pub struct ByteSet([bool; 256]);

impl ByteSet {
    pub const fn of(bytes: &[u8]) -> Self {
        match bytes {
            [] => Self([false; 256]),
            [first, rest @ ..] => Self::of(rest).and(*first, *first),
        }
    }

    /// With the bytes from `first` to `last` too.
    pub const fn and(mut self, first: u8, last: u8) -> Self {
        let mut byte = first as usize;
        while byte <= last as usize {
            self.0[byte] = true;
            byte += 1;
        }
        self
    }

    pub const fn or(mut self, other: &Self) -> Self {
        let mut byte = 0;
        while byte < self.0.len() {
            self.0[byte] |= other.0[byte];
            byte += 1;
        }
        self
    }

    #[inline]
    pub fn has(&self, byte: u8) -> bool {
        self.0[usize::from(byte)]
    }

    #[inline]
    pub fn is_in(&self, text: &str) -> bool {
        text.bytes().fold(false, |found, byte| found | self.has(byte))
    }

    #[inline]
    pub fn first_in(&self, text: &str) -> Option<usize> {
        text.bytes().position(|byte| self.has(byte))
    }
}
