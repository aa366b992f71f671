//! A field's place in the record: one value, an optional one or several.

use super::value::{Change, Value};
use crate::i18n::Locale;
use crate::record::limits::Size;
use crate::record::{Finding, Level, ObjectType, ResourceType, Rights, text};

pub(super) trait Slot {
    fn repeats(&self) -> bool;
    fn is_empty(&self) -> bool;
    fn size(&self) -> Size;
    fn texts(&self, locale: Locale) -> Vec<String>;
    fn codes(&self) -> Vec<String>;
    fn words<'a>(&'a self, each: &mut dyn FnMut(&'a str));
    fn fill(&mut self, typed: &[String], findings: &mut Vec<Finding>);
    fn rewrite(&mut self, change: Change);
}

/// What the three shapes of slot have in common.
trait Values {
    type Value: Value;
    const REPEATS: bool = false;

    fn values(&self) -> &[Self::Value];
    fn of(values: Vec<Self::Value>) -> Self;
}

impl<T: Values> Slot for T {
    fn repeats(&self) -> bool {
        T::REPEATS
    }

    fn is_empty(&self) -> bool {
        self.values().is_empty()
    }

    fn size(&self) -> Size {
        Size::of_values(self.values())
    }

    fn texts(&self, locale: Locale) -> Vec<String> {
        self.values().iter().map(|value| value.show(locale)).filter_map(text::non_empty).collect()
    }

    fn codes(&self) -> Vec<String> {
        self.values().iter().map(Value::code).filter_map(text::non_empty).collect()
    }

    fn words<'a>(&'a self, each: &mut dyn FnMut(&'a str)) {
        self.values().iter().flat_map(Value::words).filter(|words| !words.is_empty()).for_each(each);
    }

    fn fill(&mut self, typed: &[String], findings: &mut Vec<Finding>) {
        let read = |typed: &String| {
            let (value, finding) = T::Value::read_reporting(typed);
            findings.extend(finding);
            value
        };
        *self = T::of(typed.iter().filter_map(read).collect());
    }

    fn rewrite(&mut self, change: Change) {
        *self = T::of(self.values().iter().filter_map(|value| value.rewritten(change)).collect());
    }
}

impl<T: Value> Values for Vec<T> {
    type Value = T;
    const REPEATS: bool = true;

    fn values(&self) -> &[T] {
        self
    }

    fn of(mut values: Vec<T>) -> Self {
        text::drop_repeats(&mut values);
        values
    }
}

impl<T: Value> Values for Option<T> {
    type Value = T;

    fn values(&self) -> &[T] {
        self.as_slice()
    }

    fn of(values: Vec<T>) -> Self {
        values.into_iter().next()
    }
}

macro_rules! always_filled {
    ($($kind:ty),+) => {$(
        impl Values for $kind {
            type Value = Self;

            fn values(&self) -> &[Self] {
                std::slice::from_ref(self)
            }

            fn of(values: Vec<Self>) -> Self {
                values.into_iter().next().unwrap_or_default()
            }
        }
    )+};
}

always_filled!(String, bool, ResourceType, Level, Rights, ObjectType);
