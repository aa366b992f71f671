//! Loads the built-in Fluent files and formats their messages.

use std::borrow::Cow;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, include_dir};

use super::{Argument, Locale};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates/locales");

type Bundle = FluentBundle<FluentResource>;

pub fn sources(locale: Locale) -> impl Iterator<Item = &'static str> {
    let folder = FILES.get_dir(locale.code()).expect("each locale has a folder");
    folder.files().filter_map(|file| file.contents_utf8())
}

fn bundle(locale: Locale) -> &'static Bundle {
    static BUNDLES: [OnceLock<Bundle>; Locale::ALL.len()] = [const { OnceLock::new() }; _];
    BUNDLES[locale as usize].get_or_init(|| {
        let mut bundle = Bundle::new_concurrent(vec![locale.tag().parse().expect("a valid tag")]);
        // Isolation marks would end up in spreadsheets, mail and reports.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(match locale {
            Locale::Pt => |value, _| grouped(Locale::Pt, value),
            Locale::En => |value, _| grouped(Locale::En, value),
            Locale::Ca => |value, _| grouped(Locale::Ca, value),
        }));
        for source in sources(locale) {
            let resource = FluentResource::try_new(source.to_owned())
                .unwrap_or_else(|(_, errors)| panic!("bad {locale:?} translations: {errors:?}"));
            bundle.add_resource_overriding(resource);
        }
        bundle
    })
}

fn grouped(locale: Locale, value: &FluentValue) -> Option<String> {
    match value {
        FluentValue::Number(number) => Some(locale.count(number.value as i64)),
        _ => None,
    }
}

pub fn format(locale: Locale, key: &str, arguments: &[(Cow<'static, str>, Argument)]) -> String {
    let bundle = bundle(locale);
    let pattern = match key.split_once('.') {
        None => bundle.get_message(key).and_then(|message| message.value()),
        Some((name, attribute)) => {
            bundle.get_message(name).and_then(|message| Some(message.get_attribute(attribute)?.value()))
        }
    };
    debug_assert!(pattern.is_some(), "no {locale:?} translation of {key}");
    let Some(pattern) = pattern else {
        return key.to_owned();
    };
    let arguments: FluentArgs = arguments
        .iter()
        .map(|(name, argument)| {
            let value = match argument {
                Argument::Count(count) => FluentValue::from(*count),
                Argument::Text(text) => FluentValue::from(text.as_str()),
                Argument::Message(message) => FluentValue::from(message.text(locale)),
            };
            (name.as_ref(), value)
        })
        .collect();
    bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
}
