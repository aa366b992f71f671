//! The encodings that belong to a whole file: a byte order mark is dropped, and UTF-16 becomes UTF-8.

use std::io::{self, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};

use crate::stream::Window;

/// A text file as bytes in which ASCII is ASCII. Any 8-bit encoding passes through untouched.
pub struct TextStream<R> {
    input: Window<R>,
    utf16: Option<Transcoder>,
}

struct Transcoder {
    decoder: encoding_rs::Decoder,
    ready: io::Cursor<Vec<u8>>,
    finished: bool,
}

impl<R: Read> TextStream<R> {
    pub fn new(input: R) -> io::Result<Self> {
        let mut input = Window::new(input);
        let head = input.peek(SAMPLE)?;
        let (encoding, mark) = match encoding_rs::Encoding::for_bom(head) {
            Some((encoding, mark)) => (Some(encoding), mark),
            None => (unmarked_utf16(head), 0),
        };
        input.take(mark);
        let utf16 = encoding.filter(|found| *found != encoding_rs::UTF_8).map(|encoding| Transcoder {
            decoder: encoding.new_decoder_without_bom_handling(),
            ready: io::Cursor::default(),
            finished: false,
        });
        Ok(Self { input, utf16 })
    }

    /// Whether the file is UTF-16, and so is being handed on as UTF-8.
    pub fn is_utf16(&self) -> bool {
        self.utf16.is_some()
    }
}

const SAMPLE: usize = 256;

/// In UTF-16, every other byte of mostly Latin text is zero.
fn unmarked_utf16(head: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let pairs = head[..head.len().min(SAMPLE)].chunks_exact(2);
    let mostly = |zero: usize| {
        3 * pairs.clone().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0).count() > 2 * pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(zero, _)| mostly(*zero)).map(|(_, encoding)| encoding)
}

impl<R: Read> Read for TextStream<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let Some(utf16) = &mut self.utf16 else {
            return self.input.read_into(into);
        };
        loop {
            let count = utf16.ready.read(into)?;
            if count > 0 || into.is_empty() || utf16.finished {
                return Ok(count);
            }
            let held = self.input.peek(1)?;
            utf16.finished = held.is_empty();
            let mut text = String::with_capacity(2 * held.len() + 16);
            let (_, read, _) = utf16.decoder.decode_to_string(held, &mut text, utf16.finished);
            self.input.take(read);
            utf16.ready = io::Cursor::new(text.into_bytes());
        }
    }
}
