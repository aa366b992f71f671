sheet-name = Records
sheet-contributors = Contributors
sheet-too-long = [Too long for a cell. The CSV export has it in full.]

## What a column can be read as, besides the fields

sheet-column-links = Links, told apart by their addresses
sheet-column-imprint = Place : publisher, date
sheet-column-labelled_note = Note, after the column's name
sheet-column-author_dates = Dates of the first author
sheet-column-series_number = Number in the series
sheet-column-holding_library = Library of the call number
sheet-column-ignore = Leave out

## Hints in the template

sheet-hint-origin = A number of your own, different in each row. With it, sending the sheet again updates the records instead of doubling them.
sheet-hint-authors = Surname, Name, dates. Separate several with ; and, if needed, add the role or kind: Costa, Ana [Secondary author]
sheet-hint-coded = The name or the code. Separate several with ;
sheet-hint-link = A full address (https://…). Each record needs at least one of these links, unless it is an intention to digitise.
sheet-hint-holding = The call number, or Library: call number. Separate several with a vertical bar (|).
sheet-hint-semicolon = Separate several values with ;
sheet-hint-bar = Separate several values with a vertical bar (|).

## Reading

sheet-skipped = The sheet “{ $name }” was not read: it has no header with known columns.
sheet-hidden = The sheet “{ $name }” was not read because it is hidden.
sheet-rows-above = In “{ $name }” the header was found in row { $row }, and the { $count } rows above it were not read. If they hold records, move them under that header or to a file of their own.
finding-unknown-column = The column “{ $detail }” is not known and was ignored in every row. Name it as the template does, or map it to a field in the preview.
    .title = Unknown column
finding-row-too-wide = Row { $detail } has more cells than the header. Put quotes round text that contains the separator.
    .title = Row with too many cells
finding-row-unclosed = Row { $detail } opens a quote that is never closed.
    .title = Unclosed quote
finding-row-cut-short = The file ends in the middle of row { $detail }. Save it and send it again.
    .title = Row cut short
finding-row-too-large = Row { $detail } is over the limit of 1 MiB for one record.
    .title = Row too large
finding-bad-number = “{ $detail }” is not an RNOD number. Leave the cell empty for a new record.
    .title = Invalid RNOD number
finding-number-rounded = The spreadsheet rounded this number to { $detail } and lost digits. Format the column as text and type it again.
    .title = Number rounded
finding-number-restored = The spreadsheet turned this value into a number or a date; it was read as { $detail }. Please check it.
    .title = Number restored
finding-date-may-be-year = This date may be the year { $detail } typed into a cell formatted as a date. If so, format the column as text and type it again.
    .title = Date that may be a year
finding-cell-error = The cell holds the formula error { $detail } and was ignored.
    .title = Formula error
sheet-damaged = “{ $file }” looks like a workbook, but is damaged or protected by a password. Open it and save it again as XLSX, ODS or CSV.
sheet-other-format = “{ $file }” is protected by a password, or is a spreadsheet in a format that is not read here, such as XLSB. Save it as XLSX, ODS or CSV, with no password.
sheet-too-large = “{ $file }” is over a limit for workbooks: 256 MiB of formatting and empty cells, 16 MiB in one cell, or 64 MiB of hyperlinks, merged cells or XLS cells in one sheet. Save it as CSV.
sheet-no-rows = “{ $file }” has no rows below its header.
