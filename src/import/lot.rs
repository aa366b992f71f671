//! A lot being read: gathers every reader's records into batches, and keeps the survey and the progress.

use std::cell::Cell;
use std::fs::File;
use std::io::{self, Seek};
use std::ops::ControlFlow;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::answers::Lesson;
use super::{Batch, Context, Error, Input, ReadRecord, Survey};
use crate::charset;
use crate::charset::Encoding;
use crate::i18n::Message;
use crate::record::limits::{self, BATCH_BYTES, BATCH_RECORDS, Size};
use crate::record::text;

const ACCENTED_TITLES: usize = 5;
const MAX_UNREAD_TAGS: usize = 1000;
const MAX_REMARKS: usize = 50;

pub struct Lot<'a> {
    pub context: &'a Context<'a>,
    /// The partner's choice.
    pub encoding: Option<Encoding>,
    pub survey: Survey,
    /// The encodings of all the files so far, for one too short to tell its own.
    pub charsets: charset::Survey,
    /// Whether the file being read is UTF-16, which its reader sees as UTF-8.
    pub is_utf16: bool,
    /// How many bytes may still come out of archives.
    pub allowance: Rc<Cell<u64>>,
    sink: &'a mut (dyn FnMut(Batch) -> ControlFlow<()> + Send),
    lesson: Option<Lesson<'a>>,
    unread_tags: FxHashMap<[u8; 3], u64>,
    marc_formats: Vec<&'static str>,
    pending: Vec<ReadRecord>,
    pending_bytes: usize,
    records: u64,
    stopped: bool,
    /// A second handle on each input, which shares its position, and its size.
    gauges: Vec<(File, u64)>,
    progress: f32,
}

impl ReadRecord {
    /// About what it takes in memory.
    pub fn bytes(&self) -> usize {
        let findings =
            self.incoming.findings.iter().map(|finding| finding.detail.as_ref().map_or(0, String::len));
        let Size { values, bytes } = Size::of(&self.incoming.record);
        let sources = self.source.len() + self.former_source.as_ref().map_or(0, Vec::len);
        bytes + values * size_of::<String>() + findings.sum::<usize>() + sources
    }
}

impl<'a> Lot<'a> {
    pub fn new(
        inputs: &[Input],
        context: &'a Context<'a>,
        sink: &'a mut (dyn FnMut(Batch) -> ControlFlow<()> + Send),
    ) -> Result<Self, Error> {
        let unknown = |name: &str| Error::Refused(Message::new("import-unknown-encoding").with("name", name));
        let encoding =
            context.options.encoding.as_deref().map(|name| name.parse().map_err(|_| unknown(name)));
        let gauge = |input: &Input| Ok((input.file.try_clone()?, input.file.metadata()?.len()));
        Ok(Self {
            context,
            encoding: encoding.transpose()?,
            survey: Survey::default(),
            charsets: charset::Survey::default(),
            is_utf16: false,
            allowance: Rc::new(Cell::new(context.max_bytes)),
            sink,
            // Only a lot that keeps its sources has a preview.
            lesson: Lesson::new(&context.options.answers, context.keep_sources),
            unread_tags: FxHashMap::default(),
            marc_formats: Vec::new(),
            pending: Vec::new(),
            pending_bytes: 0,
            records: 0,
            stopped: false,
            gauges: inputs.iter().map(gauge).collect::<io::Result<_>>()?,
            progress: 0.0,
        })
    }

    /// How many records have been pushed.
    pub fn records(&self) -> u64 {
        self.records
    }

    pub fn note_format(&mut self, name: &str) {
        text::push_new(&mut self.survey.formats, name.to_owned());
    }

    pub fn remark(&mut self, message: Message) {
        match self.survey.remarks.len() {
            ..MAX_REMARKS => self.survey.remarks.push(message),
            MAX_REMARKS => self.survey.remarks.push(Message::new("import-more-remarks")),
            _ => {}
        }
    }

    /// Adds the next record. An error means that reading must stop, and is to be passed up.
    pub fn push(&mut self, mut entry: ReadRecord, encoding: Option<Encoding>) -> Result<(), Error> {
        if let Some(lesson) = &mut self.lesson {
            lesson.apply(&mut entry.incoming);
        }
        if let Some(encoding) = if self.is_utf16 { Some(Encoding::Utf16) } else { encoding } {
            match self.survey.encodings.get_mut(encoding.code()) {
                Some(count) => *count += 1,
                None => _ = self.survey.encodings.insert(encoding.code().to_owned(), 1),
            }
        }
        let title = &entry.incoming.record.title;
        if self.survey.accented_titles.len() < ACCENTED_TITLES && !title.is_ascii() {
            text::push_new(&mut self.survey.accented_titles, title.chars().take(200).collect());
        }
        self.count_unread(&entry.incoming.unread_tags);
        entry.incoming.marc_format.into_iter().for_each(|name| text::push_new(&mut self.marc_formats, name));
        self.records += 1;
        limits::thin_out(&mut entry.incoming.findings);
        self.pending_bytes += entry.bytes();
        self.pending.push(entry);
        let is_full = self.pending.len() >= BATCH_RECORDS || self.pending_bytes >= BATCH_BYTES;
        if is_full { self.flush() } else { Ok(()) }
    }

    /// The refusal of a file that has used up the [`Lot::allowance`].
    pub fn expands_too_far(&self, file: &str) -> Error {
        let limit = indicatif::BinaryBytes(self.context.max_bytes).to_string().replace(".00", "");
        Error::Refused(Message::new("import-expands-too-far").with("file", file).with("limit", limit))
    }

    fn flush(&mut self) -> Result<(), Error> {
        if self.pending.is_empty() {
            return Ok(());
        }
        let position = |(file, _): &(File, u64)| (&*file).stream_position().unwrap_or(0);
        let read: u64 = self.gauges.iter().map(position).sum();
        let total: u64 = self.gauges.iter().map(|(_, size)| size).sum();
        self.progress = self.progress.max(read as f32 / total.max(1) as f32).min(1.0);
        let entries = std::mem::replace(&mut self.pending, Vec::with_capacity(BATCH_RECORDS));
        self.pending_bytes = 0;
        self.stopped = (self.sink)(Batch { entries, progress: self.progress }).is_break();
        if self.stopped { Err(io::Error::other("the lot's reader asked to stop").into()) } else { Ok(()) }
    }

    fn count_unread(&mut self, tags: &[[u8; 3]]) {
        let counts = &mut self.unread_tags;
        for tag in tags {
            if let Some(count) = counts.get_mut(tag) {
                *count += 1;
            } else if counts.len() < MAX_UNREAD_TAGS {
                counts.insert(*tag, 1);
            }
        }
    }

    pub fn finish(mut self, outcome: Result<(), Error>) -> Result<Survey, Error> {
        self.survey.questions = self.lesson.take().map(Lesson::into_questions).unwrap_or_default();
        let named = |(tag, count): ([u8; 3], u64)| (String::from_utf8_lossy(&tag).into_owned(), count);
        self.survey.unread_tags.extend(self.unread_tags.drain().map(named));
        self.survey.formats.extend(self.marc_formats.drain(..).map(str::to_owned));
        self.progress = 1.0;
        match outcome.and_then(|()| self.flush()) {
            Err(error) if !self.stopped => Err(error),
            _ => Ok(self.survey),
        }
    }
}
