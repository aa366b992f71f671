//! A call's query parameters. The pages forgive a bad value; a program is told which it was.

use url::form_urlencoded;
use utoipa::IntoParams;
use utoipa::openapi::path::{Parameter, ParameterBuilder, ParameterIn};
use utoipa::openapi::{RefOr, Required, Schema};

use super::call::Call;
use super::json::Place;
use crate::i18n::Message;
use crate::record::Coded;
use crate::registry::{Problems, Result};

const DEFAULT_PER_PAGE: u32 = 24;
const MAX_PER_PAGE: u32 = 100;

pub struct Parameters {
    /// Without those left empty.
    pairs: Vec<(String, String)>,
    problems: Problems,
}

#[derive(Clone, Copy, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Paging {
    /// Counted from 1. Past the last page the list is empty.
    #[param(required = false, minimum = 1, default = 1)]
    pub page: u32,
    /// More than 100 is taken as 100.
    #[param(required = false, minimum = 1, default = 24)]
    pub per_page: u32,
}

impl Parameters {
    pub fn parse(query_string: &str) -> Self {
        Self::new(form_urlencoded::parse(query_string.as_bytes()).into_owned().collect())
    }

    pub fn new(mut pairs: Vec<(String, String)>) -> Self {
        pairs.retain(|(_, value)| !value.is_empty());
        Self { pairs, problems: Problems::default() }
    }

    pub fn refuse(&mut self, name: &str, message: Message) {
        self.problems.add(name, message);
    }

    /// Empty when the parameter was not given.
    pub fn text(&mut self, name: &str) -> String {
        let values: Vec<&String> =
            self.pairs.iter().filter(|(own, _)| own == name).map(|(_, it)| it).collect();
        if values.iter().any(|value| *value != values[0]) {
            self.problems.add(name, "api-given-twice");
        }
        values.first().map(|&value| value.clone()).unwrap_or_default()
    }

    /// For a parameter that may repeat.
    pub fn texts(&self, name: &str) -> Vec<String> {
        self.pairs.iter().filter(|(own, _)| own == name).map(|(_, value)| value.clone()).collect()
    }

    /// The names that were given and are not among those described.
    pub fn unknown(&self, known: &[Parameter]) -> Vec<String> {
        let names = self.pairs.iter().map(|(name, _)| name);
        names.filter(|&name| known.iter().all(|parameter| parameter.name != *name)).cloned().collect()
    }

    /// The last value of the parameter, having checked them all. `fault` may quote `$value`.
    pub fn read<T>(&mut self, name: &str, fault: Message, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
        let mut last = None;
        for (_, value) in self.pairs.iter().filter(|(own, _)| own == name) {
            last = parse(value);
            if last.is_none() {
                self.problems.add(name, fault.clone().with("value", value));
            }
        }
        last
    }

    /// False when the parameter was not given.
    pub fn flag(&mut self, name: &str) -> bool {
        let not_a_flag = Message::new("api-not-in-list").with("values", "yes, no");
        self.read(name, not_a_flag, crate::record::parse_yes_or_no).unwrap_or(false)
    }

    pub fn code<T: Coded>(&mut self, name: &str) -> Option<T> {
        let codes: Vec<&str> = T::ALL.iter().map(|value| value.code()).collect();
        self.read(name, Message::new("api-not-in-list").with("values", codes.join(", ")), T::from_code)
    }

    pub fn paging(&mut self) -> Paging {
        let mut positive = |name| {
            self.read(name, "api-not-a-number".into(), |value| value.parse().ok().filter(|&it| it > 0))
        };
        Paging {
            page: positive("page").unwrap_or(1),
            per_page: positive("per_page").unwrap_or(DEFAULT_PER_PAGE).min(MAX_PER_PAGE),
        }
    }

    /// Fails with every bad value that was read.
    pub fn finish(self) -> Result<()> {
        self.problems.into_result()
    }
}

impl Paging {
    /// For a list that has no other parameters.
    pub fn of(call: &Call) -> Result<Self> {
        let mut parameters = call.parameters();
        let paging = parameters.paging();
        parameters.finish().map(|()| paging)
    }

    pub fn offset(self) -> u64 {
        u64::from(self.page - 1) * u64::from(self.per_page)
    }

    pub fn place(self, call: &Call, total: u64) -> Place {
        let next = (self.offset() + u64::from(self.per_page) < total).then(|| {
            let mut query = form_urlencoded::Serializer::new(String::new());
            query.extend_pairs(call.parameters().pairs.iter().filter(|(name, _)| name != "page"));
            query.append_pair("page", &(self.page + 1).to_string());
            call.url(&format!("{}?{}", call.request.path(), query.finish()))
        });
        Place { total, page: self.page, per_page: self.per_page, next }
    }
}

/// An optional query parameter, for the OpenAPI document.
pub fn described(name: &str, schema: impl Into<RefOr<Schema>>, description: &str) -> Parameter {
    let named = ParameterBuilder::new().name(name).parameter_in(ParameterIn::Query);
    named.required(Required::False).description(Some(description)).schema(Some(schema)).build()
}
