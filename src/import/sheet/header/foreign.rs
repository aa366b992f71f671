//! Headers as repositories, library systems and museums write them.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::Meaning::{self, *};
use super::names::key;
use crate::record::Field;
use crate::sheet;

/// A program whose exports give some everyday headers a sense of their own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum System {
    DSpace,
    Omeka,
    ContentDm,
    CollectionBuilder,
    Tainacan,
    /// A library system that prints its records as catalogue cards, such as SophiA.
    Cards,
}

impl System {
    /// The system that this header gives away.
    fn of(header: &str) -> Option<Self> {
        Some(match key(header).as_str() {
            name if name.starts_with("dublincore") || name == "oid" => Self::Omeka,
            _ if header.to_lowercase().starts_with("dc.") => Self::DSpace,
            "referenceurl" | "contentdmnumber" | "cdmid" => Self::ContentDm,
            "objectid" => Self::CollectionBuilder,
            "linkdoitem" | "specialitemid" | "specialitemstatus" => Self::Tainacan,
            _ if tainacan_name(header).is_some() => Self::Tainacan,
            "entprinc" | "imprenta" => Self::Cards,
            _ => return None,
        })
    }

    /// A sheet that was exported by one system and reworked for another shows both.
    pub fn all_of(headers: &[String]) -> Vec<Self> {
        let mut systems: Vec<Self> = headers.iter().filter_map(|header| Self::of(header)).collect();
        crate::record::text::drop_repeats(&mut systems);
        systems
    }
}

/// These beat our own labels.
#[rustfmt::skip]
const OF_ONE_SYSTEM: &[(System, Meaning, &str)] = &[
    (System::DSpace, Meaning::field(Field::OriginId), "id"),
    (System::DSpace, SetAside, "collection, action"),
    (System::Omeka, Meaning::field(Field::OriginId), "item id, o id"),
    (System::Omeka, Meaning::field(Field::Subjects), "tags"),
    (System::Omeka, Meaning::field(Field::Types), "item type, o resource class"),
    (System::Omeka, SetAside, "public, featured, o is public, o owner, o resource template, o item set"),
    (System::ContentDm, SetAside, "contentdm number, cdmid, contentdm file name, contentdm file path, \
        date modified, oclc number"),
    (System::CollectionBuilder, Meaning::field(Field::OriginId), "objectid"),
    (System::CollectionBuilder, ParentId, "parentid"),
    (System::CollectionBuilder, Meaning::field(Field::Coverage), "location"),
    (System::CollectionBuilder, SetAside, "display template, image alt text, image small, latitude, longitude"),
    (System::Tainacan, Meaning::field(Field::OriginId), "special item id"),
    (System::Tainacan, SetAside, "special item status, special comment status, special item author, \
        special item slug, author name, creation date, modification date, user last modified"),
    (System::Cards, Meaning::field(Field::Types), "material, forma do registro"),
    (System::Cards, TypeAndLanguage, "unidade de descricao"),
];

/// Everyday headers that could mean one of our columns, but say more or less than it does.
#[rustfmt::skip]
const VAGUE: &[(Meaning, &str)] = &[
    (Address, "url, uri, link, ligacao, hiperligacao, enllac, enlace, permalink, handle, link do item, \
        reference url, item url, item uri, public url"),
    (Rights, "rights, direitos, drets, derechos, license, licence, licenca, llicencia, licencia, \
        direitos de autor, condicoes de reproducao"),
];

/// Our own labels beat these.
#[rustfmt::skip]
const OF_ANY_SYSTEM: &[(Meaning, &str)] = &[
    (Links, "imagem, imagens, image, imatge, imagen, pdf, file, files, ficheiro, fitxer, doi, object location, \
        special document, special attachments"),
    (Meaning::field(Field::ThumbnailUrl), "image thumb, special thumbnail"),
    (ObjectName, "denominacao, designacao, denominacio, denominacion, object name"),
    (SuppliedTitle, "titulo atribuido, titulos atribuidos, titulo nao controlado, outros titulos, supplied title"),
    (Meaning::field(Field::Authors), "autoria, autor es, creators, criador, creador, fotografo, photographer, \
        artista, artist, ent princ, entrada principal"),
    (Meaning::Column(sheet::Column::Contributors), "ent sec, entrada secundaria, colaborador"),
    (Imprint, "imprenta, imprint, pe de imprensa, peu d impremta"),
    (Meaning::field(Field::Places), "local de producao, local de edicao"),
    (Meaning::field(Field::Created), "data de producao, datas de producao, datacao, date original"),
    (Meaning::field(Field::Dates), "fecha, datas"),
    (LastResortDate, "date created"),
    (Meaning::field(Field::Extents), "desc fisica, descricao fisica, descricao material, physical description"),
    (Meaning::field(Field::PhysicalDetails), "material, materiais, tecnica, material tecnica, suporte, medium, \
        format original, original format"),
    (Measure, "altura, largura, comprimento, profundidade, espessura, diametro, peso, height, width, depth, diameter"),
    (Meaning::field(Field::Summaries), "resumo descritivo, abstract, ambito e conteudo, resumen"),
    (Meaning::field(Field::Notes), "descricao geral, edicao descricao geral, notas de edicao, observacoes, \
        observacao, historico observacao, descripcion"),
    (LabelledNote, "marcas inscricoes, inscricoes, legendas, legenda, inscriptions"),
    (Meaning::field(Field::Subjects), "palavras chave, palavra chave, keywords, paraules clau, palabras clave, temas"),
    (Category, "categoria, subcategoria, category, classificacao"),
    (Meaning::field(Field::Types), "tipologia, tipo de material, genre"),
    (Meaning::field(Field::Coverage), "locais"),
    (Meaning::field(Field::Relations), "itens relacionados, related items"),
    (Meaning::field(Field::Series), "serie"),
    (Meaning::field(Field::Parents), "fundo, fons, titulo analitico fonte, is part of"),
    (Meaning::field(Field::Provenances), "procedencia"),
    (Meaning::field(Field::Holdings), "numero de inventario, n de inventario, n inventario, numero de registro, \
        inventory number, accession number, codigo de referencia, shelfmark"),
];

type Names = LazyLock<HashMap<String, Meaning>>;

fn by_name(rows: impl IntoIterator<Item = (Meaning, &'static str)>) -> HashMap<String, Meaning> {
    let named = |(meaning, names): (_, &'static str)| names.split(',').map(move |name| (key(name), meaning));
    rows.into_iter().flat_map(named).collect()
}

/// What the header means, even if it is also one of our own names.
pub fn overriding(header: &str, systems: &[System]) -> Option<Meaning> {
    static NAMES: Names = LazyLock::new(|| by_name(VAGUE.iter().copied()));
    let name = key(header);
    let mut rows = OF_ONE_SYSTEM.iter().filter(|(system, ..)| systems.contains(system));
    let own = rows.find(|(.., names)| names.split(',').any(|known| key(known) == name));
    own.map(|&(_, meaning, _)| meaning).or_else(|| NAMES.get(&name).copied())
}

pub fn everyday(header: &str) -> Option<Meaning> {
    static NAMES: Names = LazyLock::new(|| by_name(OF_ANY_SYSTEM.iter().copied()));
    NAMES.get(&key(header)).copied()
}

/// Tainacan adds each column's type and settings, as in `Autor|taxonomy|multiple`.
pub fn tainacan_name(header: &str) -> Option<&str> {
    const TYPES: [&str; 11] = [
        "text",
        "textarea",
        "date",
        "numeric",
        "selectbox",
        "taxonomy",
        "relationship",
        "compound",
        "user",
        "url",
        "core_",
    ];
    let (name, settings) = header.split_once('|')?;
    TYPES.iter().any(|kind| settings.to_lowercase().starts_with(kind)).then_some(name.trim())
}
