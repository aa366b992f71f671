//! The public search, and one record.

use actix_web::HttpResponse;
use actix_web::web::Payload;
use utoipa::IntoParams;
use utoipa::openapi::path::{Parameter, ParameterIn};
use utoipa::openapi::{ArrayBuilder, Object, Type};

use super::call::Call;
use super::failure::Failure;
use super::json::{self, codes, one_of};
use super::parameters::{Paging, Parameters, described};
use crate::i18n::Message;
use crate::record::{Coded, Language, Level, ObjectType, RecordNumber, ResourceType, Rights, Year};
use crate::registry::catalogue;
use crate::registry::search::{Finder, Found};
use crate::search::{Facet, MAX_QUERY_CHARACTERS, Query, Reuse, SURELY, Sort, TextBox};
use crate::web::shell::Reply;

/// Search the registry
///
/// The same search as the site's: any text is a valid query. To go through every result, follow `next`;
/// with `sort=oldest`, records that arrive meanwhile come last.
#[utoipa::path(get, path = "/api/v1/records", operation_id = "search_records", params(SearchParameters, Paging), responses(
    (status = OK, description = "A page of records, and the facets of all that were found", body = json::Results),
    (status = UNPROCESSABLE_ENTITY, description = "A filter has a value that it cannot have", body = Failure),
))]
pub async fn search(call: Call, _: Payload) -> Reply {
    let finder = Finder::public(&call.registry).await?;
    let mut parameters = call.parameters();
    check_filters(&mut parameters, &finder);
    let paging = parameters.paging();
    let mut warnings = unknown(&parameters);
    parameters.finish()?;

    let asked = Query::parse(call.request.query_string());
    let query = Query { page: paging.page as usize, per_page: paging.per_page as usize, ..asked };
    let results = finder.search(&query, Facet::PUBLIC).await?;
    warnings.extend(query.was_cut.then(|| Message::new("api-query-cut").with("count", MAX_QUERY_CHARACTERS)));
    warnings.extend(finder.is_partial.then(|| Message::new("api-index-partial")));
    let record = |found: &Found| {
        json::Record::new(&call, found.number, &found.record, &found.entity, found.changed_at)
    };
    Ok(HttpResponse::Ok().json(json::Results {
        place: paging.place(&call, results.total),
        records: results.records.iter().map(record).collect(),
        facets: json::Facets::new(&results.counts),
        warnings: warnings.iter().map(|warning| warning.text(call.locale)).collect(),
    }))
}

/// Get a record
///
/// The links of a record whose rights are `internal` are given only with its own entity's token.
#[utoipa::path(get, path = "/api/v1/records/{number}", operation_id = "get_record", params(("number" = i64, Path)), responses(
    (status = OK, description = "The record", body = json::Record),
    (status = NOT_FOUND, description = "There is no such record", body = Failure),
    (status = GONE, description = "The record was withdrawn", body = Failure),
))]
pub async fn show(call: Call, _: Payload) -> Reply {
    let viewed = catalogue::view(&call.registry, &call.actor, RecordNumber(call.number()?)).await?;
    let record = json::Record::new(&call, viewed.number, &viewed.record, &viewed.entity, viewed.changed_at);
    Ok(HttpResponse::Ok().json(record))
}

fn check_filters(parameters: &mut Parameters, finder: &Finder) {
    parameters.code::<ResourceType>(Facet::Type.code());
    parameters.code::<Rights>(Facet::Rights.code());
    parameters.code::<ObjectType>(Facet::ObjectType.code());
    parameters.code::<Level>(Facet::Level.code());
    parameters.code::<Reuse>(Facet::Reuse.code());
    parameters.read("dated", Message::new("api-not-in-list").with("values", SURELY), |value| {
        (value == SURELY).then_some(())
    });
    parameters.code::<Sort>("sort");
    parameters.read(Facet::Entity.code(), "api-not-an-entity".into(), |code| finder.entity(code));
    let language = |code: &str| Language::parse(code).filter(|language| language.code() == code);
    parameters.read(Facet::Language.code(), "api-not-a-language".into(), language);
    for name in [Facet::Year.code(), "from", "to"] {
        let year = |text: &str| (Year::parse(text).is_some() || text.parse::<u16>().is_ok()).then_some(());
        parameters.read(name, "api-not-a-year".into(), year);
    }
}

/// A search's address can be copied from the site, so what only the site knows is no error.
fn unknown(parameters: &Parameters) -> Vec<Message> {
    let known = [SearchParameters::into_params(|| None), Paging::into_params(|| None)].concat();
    parameters
        .unknown(&known)
        .iter()
        .map(|name| Message::new("api-parameter-ignored").with("name", name))
        .collect()
}

/// Described from the search's own lists.
struct SearchParameters;

impl IntoParams for SearchParameters {
    fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        let text = || Object::with_type(Type::String);
        let texts = TextBox::ALL.iter().map(|&text_box| {
            let place = if text_box == TextBox::Anywhere { "record" } else { text_box.code() };
            described(text_box.code(), text(), &format!("Words, or a \"phrase\", in the {place}."))
        });
        let filters = Facet::ALL.iter().filter(|facet| facet.is_public()).map(|&facet| {
            let value = match facet {
                Facet::Type => codes::<ResourceType>(),
                Facet::Rights => codes::<Rights>(),
                Facet::ObjectType => codes::<ObjectType>(),
                Facet::Level => codes::<Level>(),
                Facet::Reuse => codes::<Reuse>(),
                _ => text(),
            };
            let values = ArrayBuilder::new().items(value);
            described(facet.code(), values, "A value of the facet. Repeat it to take any of several.")
        });
        let rest = [
            described("from", Object::with_type(Type::Integer), "The first year."),
            described("to", Object::with_type(Type::Integer), "The last year."),
            described(
                "dated",
                one_of(&[SURELY]),
                "Leaves out the partly known years that only overlap the range.",
            ),
            described("sort", codes::<Sort>(), "By default `relevance`, or `newest` without words."),
        ];
        texts.chain(filters).chain(rest).collect()
    }
}
