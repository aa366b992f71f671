//! Reads a request's arguments by the rules of OAI-PMH 2.0, sections 3.3 and 4.

use jiff::civil::{self, DateTime};
use url::form_urlencoded;

use super::fault::Fault;
use super::prefix::Prefix;
use crate::registry::oai::Selection;
use crate::store::Time;

const TOKEN: &str = "resumptionToken";
const ARGUMENTS: [&str; 6] = ["identifier", "metadataPrefix", "from", "until", "set", TOKEN];

#[derive(Debug)]
pub enum Request {
    Identify,
    ListMetadataFormats { identifier: Option<String> },
    ListSets,
    GetRecord { identifier: String, prefix: Prefix },
    List { with_metadata: bool, start: Start },
}

#[derive(Debug)]
pub enum Start {
    Fresh(Prefix, Selection),
    Resumed(String),
}

pub struct Arguments(Vec<(String, String)>);

impl Arguments {
    pub fn parse(encoded: &[u8]) -> Self {
        Self(form_urlencoded::parse(encoded).into_owned().collect())
    }

    pub fn request(&self) -> Result<Request, Fault> {
        let verb = self.get("verb").filter(|_| self.count("verb") == 1).ok_or(Fault::BadVerb)?;
        match verb {
            "Identify" => self.allow(&[]).map(|()| Request::Identify),
            "ListMetadataFormats" => {
                self.allow(&["identifier"])?;
                Ok(Request::ListMetadataFormats { identifier: self.get("identifier").map(str::to_owned) })
            }
            "ListSets" => {
                self.allow(&[TOKEN])?;
                self.get(TOKEN).map_or(Ok(Request::ListSets), |_| Err(Fault::BadResumptionToken))
            }
            "GetRecord" => {
                self.allow(&["identifier", "metadataPrefix"])?;
                Ok(Request::GetRecord {
                    identifier: self.require("identifier")?.into(),
                    prefix: self.prefix()?,
                })
            }
            "ListIdentifiers" | "ListRecords" => {
                Ok(Request::List { with_metadata: verb == "ListRecords", start: self.start()? })
            }
            _ => Err(Fault::BadVerb),
        }
    }

    /// The attributes of `<request>`, for arguments that were legal. An identifier that is no URI
    /// would make the response invalid, and is left out.
    pub fn echo(&self) -> Vec<(&'static str, &str)> {
        let names = std::iter::once("verb").chain(ARGUMENTS);
        let given = names.filter_map(|name| Some((name, self.get(name)?)));
        given.filter(|&(name, value)| name != "identifier" || is_plain_uri(value)).collect()
    }

    fn start(&self) -> Result<Start, Fault> {
        if let Some(token) = self.get(TOKEN) {
            return self.allow(&[TOKEN]).map(|()| Start::Resumed(token.to_owned()));
        }
        self.allow(&["metadataPrefix", "from", "until", "set"])?;
        let selection = Selection {
            from: self.date("from", "T00:00:00Z")?,
            until: self.date("until", "T23:59:59Z")?,
            set: self.set()?,
        };
        if self.get("from").zip(self.get("until")).is_some_and(|(from, until)| from.len() != until.len()) {
            return Err(Fault::BadArgument("from and until must have the same granularity".into()));
        }
        if selection.from.zip(selection.until).is_some_and(|(from, until)| from > until) {
            return Err(Fault::BadArgument("from is later than until".into()));
        }
        Ok(Start::Fresh(self.prefix()?, selection))
    }

    /// A day stands for its first or its last second.
    fn date(&self, name: &str, time_of_day: &str) -> Result<Option<Time>, Fault> {
        let read = |typed: &str| {
            let time = parse_time(typed).or_else(|| parse_time(&format!("{typed}{time_of_day}")));
            time.ok_or_else(|| {
                Fault::BadArgument(format!("{name} must be YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ"))
            })
        };
        self.get(name).map(read).transpose()
    }

    fn set(&self) -> Result<Option<String>, Fault> {
        match self.get("set") {
            Some(set) if !set.split(':').all(is_unreserved) => Err(illegal("set")),
            set => Ok(set.map(str::to_owned)),
        }
    }

    fn prefix(&self) -> Result<Prefix, Fault> {
        match self.require("metadataPrefix")? {
            prefix if is_unreserved(prefix) => {
                Prefix::from_code(prefix).ok_or(Fault::CannotDisseminateFormat)
            }
            _ => Err(illegal("metadataPrefix")),
        }
    }

    fn allow(&self, allowed: &[&str]) -> Result<(), Fault> {
        for (name, value) in self.0.iter().filter(|(name, _)| name != "verb") {
            let complaint = if !allowed.contains(&name.as_str()) {
                "is not allowed here"
            } else if self.count(name) > 1 {
                "is repeated"
            } else if value.is_empty() {
                "is empty"
            } else {
                continue;
            };
            return Err(Fault::BadArgument(format!("the argument '{name}' {complaint}")));
        }
        Ok(())
    }

    fn require(&self, name: &str) -> Result<&str, Fault> {
        self.get(name).ok_or_else(|| Fault::BadArgument(format!("the argument '{name}' is missing")))
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    fn count(&self, name: &str) -> usize {
        self.0.iter().filter(|(own, _)| own == name).count()
    }
}

fn illegal(name: &str) -> Fault {
    Fault::BadArgument(format!("the argument '{name}' has characters that the protocol does not allow"))
}

/// Exactly `YYYY-MM-DDThh:mm:ssZ`: jiff reads many more spellings, which do not print back the same.
fn parse_time(typed: &str) -> Option<Time> {
    let digits = typed.strip_suffix('Z').filter(|digits| digits.len() == "YYYY-MM-DDThh:mm:ss".len())?;
    let time =
        digits.parse::<DateTime>().ok().filter(|time| time.year() > 0 && time.to_string() == digits)?;
    Some(Time(time.duration_since(civil::datetime(1970, 1, 1, 0, 0, 0, 0)).as_secs()))
}

fn is_unreserved(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.!~*'()".contains(&byte))
}

fn is_plain_uri(text: &str) -> bool {
    let scheme = text.split(':').next().unwrap_or_default();
    scheme.bytes().all(|byte| byte.is_ascii_alphabetic()) && text.split([':', '/']).all(is_unreserved)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(query: &str) -> Result<Request, Fault> {
        Arguments::parse(query.as_bytes()).request()
    }

    fn dates(arguments: &str) -> Result<(Option<Time>, Option<Time>), Fault> {
        match read(&format!("verb=ListRecords&metadataPrefix=edm&{arguments}"))? {
            Request::List { start: Start::Fresh(_, selection), .. } => Ok((selection.from, selection.until)),
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn a_day_runs_from_its_first_second_to_its_last() {
        assert_eq!(dates("from=1970-01-02&until=1970-01-02"), Ok((Some(Time(86_400)), Some(Time(172_799)))));
        assert_eq!(dates("until=9999-12-31"), Ok((None, Some(Time(253_402_300_799)))));
    }

    #[test]
    fn dates_have_one_granularity_and_one_spelling() {
        for arguments in [
            "from=2026-01-01&until=2026-02-01T00:00:00Z",
            "from=2026-02-01&until=2026-01-01",
            "from=2026-02-30",
            "from=0000-01-01",
            "from=20260101",
            "from=2026-01-01T10:00:00",
            "from=2026-01-01 10:00:00Z",
            "from=2026-01-01T10:00:00.5Z",
            "from=2016-12-31T23:59:60Z",
            "from=",
        ] {
            assert_eq!(dates(arguments).unwrap_err().code(), "badArgument", "{arguments}");
        }
    }
}
