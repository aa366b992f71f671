## Formats

export-format-ese = ESE 3.4
    .hint = One XML file of the records that go to Europeana.
export-format-edm = EDM
    .hint = Europeana's current format: a ZIP with one XML file for each record that goes there.
export-format-marcxchange = UNIMARC (XML)
    .hint = Every record, in MarcXchange.
export-format-iso2709 = UNIMARC (ISO 2709)
    .hint = Every record, in UTF-8, to load into a library system.
export-format-csv = CSV
    .hint = Every record, one a row, as plain text.
export-format-xlsx = Excel
    .hint = Every record, one a row. You can correct them in the sheet and upload it again.
export-too-long = This record is too long for ISO 2709. Download it as UNIMARC (XML).

## The page of downloads

export-intro = Download the records of { $entity } in the format that you need.
export-intro-all = Download every entity's records in the format that you need.
export-some = To export only some, pick them in the list of records.
export-choose = Choose another entity
export-download = Download { $format }
export-templates = Empty spreadsheets
    .hint = Fill in a row for each object and upload the sheet as a lot.
export-template-file = template
export-oai = Automatic harvesting
    .hint = Europeana and other aggregators fetch the records over OAI-PMH: there is no need to send them files.
export-oai-address = Address
export-oai-set = Set
