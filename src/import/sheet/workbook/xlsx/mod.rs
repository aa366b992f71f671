//! Office Open XML workbooks: the parts that all sheets rest on.

mod sheet;

use std::collections::HashMap;

use super::budget::Budget;
use super::markup::Markup;
use super::texts::Texts;
use super::values::Styles;
use super::{Archive, Fault, Result, Sheet, Visitor, Workbook};

pub const WORKBOOK: &str = "xl/workbook.xml";

pub struct Xlsx {
    archive: Archive,
    /// Each with the path of its part.
    sheets: Vec<(Sheet, String)>,
    styles: Styles,
    texts: Texts,
}

impl Xlsx {
    pub fn open(mut archive: Archive, budget: &Budget) -> Result<Self> {
        let (mut sheets, mut styles, mut texts) = (Vec::new(), Styles::default(), Texts::new()?);
        let mut paths = relations(&mut archive, WORKBOOK, "/worksheet", budget)?;
        let mut xml = Markup::of(&mut archive, WORKBOOK, budget)?.ok_or(Fault::Damaged)?;
        while xml.enter_within(0)? {
            if xml.name() == "workbookPr" {
                styles.counts_from_1904 |= matches!(xml.attribute("date1904").as_deref(), Some("1" | "true"));
            } else if xml.name() == "sheet"
                && let Some(path) = xml.attribute("id").and_then(|id| paths.remove(&*id))
            {
                let name = xml.attribute("name").unwrap_or_default().into_owned();
                budget.hold::<Sheet>(name.len())?;
                let is_visible = xml.attribute("state").is_none_or(|state| state == "visible");
                sheets.push((Sheet { name, is_visible }, absolute(&path)));
            }
        }
        drop(xml);
        if let Some(xml) = Markup::of(&mut archive, "xl/styles.xml", budget)? {
            read_styles(xml, &mut styles, budget)?;
        }
        let shared = relations(&mut archive, WORKBOOK, "/sharedStrings", budget)?.into_values().next();
        let shared = absolute(shared.as_deref().unwrap_or("sharedStrings.xml"));
        if let Some(mut xml) = Markup::of(&mut archive, &shared, budget)? {
            while xml.enter_within(0)? {
                if xml.name() == "si" {
                    texts.push(&rich_text(&mut xml)?, budget)?;
                }
            }
        }
        Ok(Self { archive, sheets, styles, texts })
    }
}

impl Workbook for Xlsx {
    fn format(&self) -> &'static str {
        "XLSX"
    }

    fn each_sheet(&mut self, budget: &Budget, visit: &mut Visitor) -> Result<()> {
        let Self { archive, sheets, styles, texts } = self;
        sheets.iter().try_for_each(|(sheet, path)| {
            budget.for_one_sheet(|| {
                visit(sheet, &mut sheet::XlsxCells::open(archive, path, styles, texts, budget)?)
            })
        })
    }
}

/// By their ids, the targets of one kind that a part refers to.
fn relations(
    archive: &mut Archive,
    part: &str,
    kind: &str,
    budget: &Budget,
) -> Result<HashMap<String, String>> {
    let (folder, name) = part.rsplit_once('/').unwrap_or(("", part));
    let mut targets = HashMap::new();
    let Some(mut xml) = Markup::of(archive, &format!("{folder}/_rels/{name}.rels"), budget)? else {
        return Ok(targets);
    };
    while xml.enter_within(0)? {
        if xml.attribute("Type").is_some_and(|own| own.ends_with(kind))
            && let (Some(id), Some(target)) = (xml.attribute("Id"), xml.attribute("Target"))
        {
            budget.hold::<(String, String)>(id.len() + target.len())?;
            targets.insert(id.into_owned(), target.into_owned());
        }
    }
    Ok(targets)
}

fn absolute(target: &str) -> String {
    target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned)
}

fn read_styles(mut xml: Markup, styles: &mut Styles, budget: &Budget) -> Result<()> {
    while xml.enter_within(0)? {
        let format = xml.number("numFmtId").unwrap_or_default();
        match xml.name() {
            "numFmt" => styles.add_format(format, &xml.attribute("formatCode").unwrap_or_default()),
            "xf" => styles.add_style(format, budget)?,
            // Named styles and conditional formats have elements of the same names, which no cell counts.
            "cellStyleXfs" | "dxfs" => xml.skip()?,
            _ => {}
        }
    }
    Ok(())
}

/// The runs of the element just entered, without their phonetic readings.
fn rich_text(xml: &mut Markup) -> Result<String> {
    let (depth, mut text) = (xml.depth(), String::new());
    while xml.enter_within(depth)? {
        match xml.name() {
            "t" => xml.append_content(&mut text)?,
            "rPh" => xml.skip()?,
            _ => {}
        }
    }
    Ok(unescaped(text))
}

/// Excel writes a character that XML forbids as `_x000D_`, and text of that shape with `_x005F_` first.
fn unescaped(text: String) -> String {
    if !text.contains("_x") {
        return text;
    }
    let (mut plain, mut rest) = (String::new(), text.as_str());
    while let Some((before, after)) = rest.split_once("_x") {
        plain.push_str(before);
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let digits = digits.filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()));
        match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(character) => {
                plain.push(character);
                rest = &after[5..];
            }
            None => {
                plain.push_str("_x");
                rest = after;
            }
        }
    }
    plain + rest
}
