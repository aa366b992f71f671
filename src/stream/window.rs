//! A buffered stream that can look further ahead than `BufRead` promises.

use std::io::{self, Read};

use memchr::memmem;

const STEP: usize = 64 * 1024;

pub struct Window<R> {
    input: R,
    buffer: Vec<u8>,
    start: usize,
    ended: bool,
}

impl<R: Read> Window<R> {
    pub fn new(input: R) -> Self {
        Self { input, buffer: Vec::new(), start: 0, ended: false }
    }

    /// All that is buffered: at least `wanted` bytes, unless the stream ends first.
    pub fn peek(&mut self, wanted: usize) -> io::Result<&[u8]> {
        let held = self.buffer.len() - self.start;
        if held < wanted && !self.ended {
            self.buffer.drain(..self.start);
            self.start = 0;
            let more = (wanted - held).max(STEP);
            self.buffer.reserve(more);
            let read = self.input.by_ref().take(more as u64).read_to_end(&mut self.buffer)?;
            self.ended = read < more;
        }
        Ok(&self.buffer[self.start..])
    }

    /// Moves past `count` of the bytes just peeked at, and returns them.
    pub fn take(&mut self, count: usize) -> &[u8] {
        let from = self.start;
        self.start = (from + count).min(self.buffer.len());
        &self.buffer[from..self.start]
    }

    /// As [`Read::read`]. Past what is buffered, it reads straight from the stream.
    pub fn read_into(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.start == self.buffer.len() && !self.ended {
            return self.input.read(into);
        }
        self.take(into.len()).read(into)
    }

    /// Hands `sink` everything before the first place that `find` reports. False at the stream's end.
    pub fn pass_until(
        &mut self,
        mut find: impl FnMut(&[u8]) -> Option<usize>,
        mut sink: impl FnMut(&[u8]),
    ) -> io::Result<bool> {
        loop {
            let held = self.peek(1)?;
            if held.is_empty() {
                return Ok(false);
            }
            let found = find(held);
            let count = found.unwrap_or(held.len());
            sink(self.take(count));
            if found.is_some() {
                return Ok(true);
            }
        }
    }

    /// Hands `sink` everything up to and including `end`. False if the stream ends first.
    pub fn pass_through(&mut self, end: &[u8], mut sink: impl FnMut(&[u8])) -> io::Result<bool> {
        loop {
            let held = self.peek(end.len())?;
            let (count, outcome) = match memmem::find(held, end) {
                Some(at) => (at + end.len(), Some(true)),
                None if held.len() < end.len() => (held.len(), Some(false)),
                None => (held.len() + 1 - end.len(), None),
            };
            sink(self.take(count));
            if let Some(found) = outcome {
                return Ok(found);
            }
        }
    }

    /// Moves past the bytes that `unwanted` accepts. False at the stream's end.
    pub fn skip_while(&mut self, unwanted: impl Fn(u8) -> bool) -> io::Result<bool> {
        self.pass_until(|held| held.iter().position(|byte| !unwanted(*byte)), |_| {})
    }
}
