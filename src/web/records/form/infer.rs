//! The values that follow from others, worked out again when those others change.

use super::read::Reader;
use super::{annotations, manual};
use crate::i18n::Message;
use crate::import::interpret;
use crate::record::{Coded, Field, FieldSet, Link, Profile, Rights};

impl Reader<'_> {
    pub(super) fn infer(&mut self) {
        self.infer_annotations();
        self.infer_year();
        self.infer_copy_type();
        if self.form.profile() == Profile::Mdc {
            self.infer_from_dublin_core();
            self.infer_access_rights();
        }
    }

    fn infer_annotations(&mut self) {
        let (record, form) = (&mut self.record, self.form);
        let base = &form.base;
        for field in annotations().filter(|_| form.is_new()) {
            field.fill(record, form.draft.column(field.code()).iter().map(String::as_str));
        }
        let filed = record.filing_title.clone();
        record.drop_stale_annotations(base, FieldSet::default());
        if form.is_new() {
            record.filing_title = filed.filter(|filed| record.title.ends_with(filed));
        }
        // Mending a typo further on should not file `O poeta` under O.
        let article = base.filing_title.as_deref().and_then(|filed| base.title.strip_suffix(filed));
        if let Some(filed) = article.and_then(|article| record.title.strip_prefix(article)) {
            record.filing_title = Some(filed.to_owned());
        }
    }

    fn infer_copy_type(&mut self) {
        if !self.touched(Field::CopyUrl) {
            return;
        }
        let before = &self.form.base.links;
        let followed_extension = !self.touched(Field::CopyType)
            && before.copy_type.as_deref() == before.copy.as_ref().and_then(Link::media_type);
        let links = &mut self.record.links;
        match links.copy.as_ref().map(Link::media_type) {
            None => links.copy_type = None,
            Some(Some(offered)) if links.copy_type.is_none() || followed_extension => {
                links.copy_type = Some(offered.to_owned());
            }
            Some(_) => {}
        }
    }

    fn infer_from_dublin_core(&mut self) {
        let base = &self.form.base;
        if !self.touched(Field::Year) && base.year == base.dc.year() {
            self.record.year = self.record.dc.year();
        }
        if self.touched(Field::Types) && !self.touched(Field::ResourceType) {
            let named = manual::resource_type(&self.record);
            self.remarks.extend(named.is_none().then(|| interpret::UNKNOWN_TYPE.found().message()));
            self.record.resource_type = named.unwrap_or_default();
        }
        if self.touched(Field::Title)
            && let Some(moved) = manual::with_article_last(&self.record.title)
        {
            self.remarks.push(Message::new("remark-article").with("title", moved));
        }
        let built = |item: &Option<Link>| item.as_ref().and_then(interpret::contentdm::thumbnail_of);
        let was_built =
            !self.touched(Field::ThumbnailUrl) && base.links.thumbnail == built(&base.links.origin);
        if self.touched(Field::OriginUrl) && was_built {
            self.record.links.thumbnail = built(&self.record.links.origin);
        }
    }

    /// The manual's value for works in copyright is Europeana's former address for Livre.
    fn infer_access_rights(&mut self) {
        let chosen = self.form.draft.first(Field::RightsStatement.code()).and_then(Rights::from_ese_uri);
        let Some(chosen) =
            chosen.filter(|_| self.touched(Field::RightsStatement) || self.touched(Field::Rights))
        else {
            return;
        };
        self.record.dc.rights_link = None;
        match self.record.rights {
            Rights::Undefined if !self.touched(Field::Rights) => self.record.rights = chosen,
            rights if rights == chosen || rights == Rights::Internal => {}
            _ => self.fault_in(Field::RightsStatement, "problem-rights-disagree"),
        }
    }
}
