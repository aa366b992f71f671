//! The guides' Markdown as parts of one page.
//!
//! A topic opens with `<a id="name"></a>` and a heading. So a link such as `partner.md#lots` leads to it
//! both in the repository and here, and the name is the same in every language.

use std::sync::LazyLock;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

use crate::i18n::Locale;

macro_rules! sources {
    ($language:literal) => {
        [
            ("cataloguer", include_str!(concat!("../../../docs/help/", $language, "/cataloguer.md"))),
            ("partner", include_str!(concat!("../../../docs/help/", $language, "/partner.md"))),
            ("administrator", include_str!(concat!("../../../docs/help/", $language, "/administrator.md"))),
        ]
    };
}

pub struct Guide {
    pub name: &'static str,
    pub title: &'static str,
    pub introduction: String,
    pub topics: Vec<Topic>,
}

pub struct Topic {
    pub name: &'static str,
    pub title: &'static str,
    pub html: String,
}

pub fn of(locale: Locale) -> &'static [Guide] {
    static PT: LazyLock<[Guide; 3]> = LazyLock::new(|| sources!("pt").map(Guide::read));
    static EN: LazyLock<[Guide; 3]> = LazyLock::new(|| sources!("en").map(Guide::read));
    static CA: LazyLock<[Guide; 3]> = LazyLock::new(|| sources!("ca").map(Guide::read));
    match locale {
        Locale::Pt => &*PT,
        Locale::En => &*EN,
        Locale::Ca => &*CA,
    }
}

impl Guide {
    fn read((name, markdown): (&'static str, &'static str)) -> Self {
        let mut parts = markdown.split("\n<a id=\"");
        let (title, introduction) = titled(parts.next().unwrap_or_default());
        let topic = |part: &'static str| {
            let (name, rest) = part.split_once("\"></a>")?;
            let (title, html) = titled(rest);
            Some(Topic { name, title, html })
        };
        Self { name, title, introduction, topics: parts.filter_map(topic).collect() }
    }
}

/// The heading that opens the text, and the rest as HTML.
fn titled(markdown: &str) -> (&str, String) {
    let (heading, body) = markdown.trim_start().split_once('\n').unwrap_or((markdown, ""));
    let mut rendered = String::new();
    html::push_html(&mut rendered, Parser::new_ext(body, Options::ENABLE_TABLES).map(for_the_page));
    (heading.trim_start_matches('#').trim(), rendered)
}

/// On the page a guide's title is of the second level, and a link to another guide stays on it.
fn for_the_page(mut event: Event) -> Event {
    match &mut event {
        Event::Start(Tag::Heading { level, .. }) | Event::End(TagEnd::Heading(level)) => {
            *level = HeadingLevel::H4
        }
        Event::Start(Tag::Link { dest_url, .. }) => {
            if let Some((guide, topic)) = dest_url.split_once(".md") {
                *dest_url = if topic.is_empty() { format!("#{guide}") } else { topic.to_owned() }.into();
            }
        }
        _ => {}
    }
    event
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::web::shell::help_topics::TOPICS;

    fn names(locale: Locale) -> Vec<&'static str> {
        let of_guide =
            |guide: &'static Guide| guide.topics.iter().map(|topic| topic.name).chain([guide.name]);
        of(locale).iter().flat_map(of_guide).collect()
    }

    #[test]
    fn every_language_has_the_same_topics_each_with_as_many_steps_and_rows() {
        let shape = |locale| -> Vec<_> {
            let counts = |topic: &Topic| ["<li>", "<tr>", "<a "].map(|tag| topic.html.matches(tag).count());
            of(locale)
                .iter()
                .flat_map(|guide| &guide.topics)
                .map(|topic| (topic.name, counts(topic)))
                .collect()
        };
        assert_eq!(shape(Locale::En), shape(Locale::Pt));
        assert_eq!(shape(Locale::Ca), shape(Locale::Pt));
        let mut different = names(Locale::Pt);
        crate::record::text::drop_repeats(&mut different);
        assert_eq!(different, names(Locale::Pt));
    }

    #[test]
    fn every_link_into_the_help_leads_to_a_topic() {
        for locale in Locale::ALL {
            let texts = of(locale)
                .iter()
                .flat_map(|guide| guide.topics.iter().map(|topic| &topic.html).chain([&guide.introduction]));
            let links = texts
                .flat_map(|html| html.split("href=\"").skip(1))
                .filter_map(|rest| rest.split('"').next());
            for name in
                links.map(|link| link.trim_start_matches('#')).chain(TOPICS.iter().map(|&(_, topic)| topic))
            {
                assert!(names(locale).contains(&name), "{name} in {locale:?}");
            }
        }
    }

    /// Bold type is kept for the site's own words, so that a renamed button is noticed here.
    #[test]
    fn whatever_a_guide_names_in_bold_is_on_the_site() {
        let mut missing = Vec::new();
        for locale in Locale::ALL {
            let folder = format!("{}/templates/locales/{}", env!("CARGO_MANIFEST_DIR"), locale.code());
            let read = |file: std::io::Result<std::fs::DirEntry>| std::fs::read_to_string(file?.path());
            let site: String = std::fs::read_dir(folder).unwrap().map(|file| read(file).unwrap()).collect();
            for topic in of(locale).iter().flat_map(|guide| &guide.topics) {
                let bold = topic.html.split("<strong>").skip(1).filter_map(|rest| rest.split('<').next());
                missing
                    .extend(bold.map(|words| words.replace('\n', " ")).filter(|words| !site.contains(words)));
            }
        }
        assert!(missing.is_empty(), "{missing:?}");
    }
}
