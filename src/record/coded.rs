//! Closed value lists: a stable code for machines and a label in each language for people.

use super::text;
use crate::i18n::{Locale, Message};

pub trait Coded: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    /// Labels are the translations of `{LIST}-{code}`.
    const LIST: &'static str;

    fn code(self) -> &'static str;

    /// Every accepted spelling, folded.
    fn spellings() -> &'static [(String, Self)];

    fn from_code(code: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|value| value.code() == code)
    }

    fn message(self) -> Message {
        Message::new(format!("{}-{}", Self::LIST, self.code()))
    }

    fn label(self, locale: Locale) -> String {
        self.message().text(locale)
    }

    /// Reads the code, a label or another name, in any letter case, with or without accents.
    fn parse(typed: &str) -> Option<Self> {
        let folded = text::fold(typed);
        Self::spellings().iter().find(|(spelling, _)| *spelling == folded).map(|&(_, value)| value)
    }

    fn fold_spellings(other_names: &[(&str, Self)]) -> Vec<(String, Self)> {
        let own = Self::ALL.iter().flat_map(|&value| {
            let labels = Locale::ALL.map(|locale| value.label(locale));
            labels.into_iter().chain([value.code().to_owned()]).map(move |name| (name, value))
        });
        let others = other_names.iter().map(|&(name, value)| (name.to_owned(), value));
        own.chain(others).map(|(name, value)| (text::fold(&name), value)).collect()
    }
}

/// Declares a [`Coded`] enum, stored and shown by its codes. Names after `|` are read too.
macro_rules! coded {
    (
        $(#[$meta:meta])*
        pub enum $name:ident in $list:literal {
            $($(#[$variant_meta:meta])* $variant:ident = $code:literal $(| $other:literal)*,)+
        }
    ) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        $(#[$meta])*
        pub enum $name {
            $($(#[$variant_meta])* #[serde(rename = $code)] $variant,)+
        }

        impl $crate::record::Coded for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            const LIST: &'static str = $list;

            fn code(self) -> &'static str {
                match self {
                    $(Self::$variant => $code,)+
                }
            }

            fn spellings() -> &'static [(String, Self)] {
                static SPELLINGS: std::sync::OnceLock<Vec<(String, $name)>> = std::sync::OnceLock::new();
                SPELLINGS.get_or_init(|| Self::fold_spellings(&[$($(($other, Self::$variant),)*)+]))
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str($crate::record::Coded::code(*self))
            }
        }
    };
}

pub(crate) use coded;
