agreement-isbn = same ISBN
agreement-ismn = same ISMN
agreement-issn = same ISSN
agreement-description = same description
match-warning = Another entity has this edition
match-digitised = Already digitised by { $entity }
match-intended = { $entity } intends to digitise this
match-dismiss = Dismiss for good
match-dismissed = That warning will not be shown again.

## Overtaken intentions

overtaken-title = Intentions that others have digitised
overtaken-intro = Works that your entity intends to digitise and another already has. Withdraw the intention, or dismiss the warning if it is another edition or you want to scan your own copy.
overtaken-count = { $count ->
    [one] { $count } of your intentions has been digitised by another entity
   *[other] { $count } of your intentions have been digitised by other entities
    }
overtaken-all = See them all
overtaken-none = None of your intentions has been digitised by another entity.
overtaken-partial = Your intentions are being checked. Reload the page in a moment.

## Check before you scan

check-title = Check before you scan
check-intro = Send the list of what you mean to scan, and get back a spreadsheet that says of each work whether someone has done so. Nothing is stored.
check-file = File
    .hint = Any file that a lot takes: UNIMARC, Dublin Core, CSV, Excel or ZIP. A sheet with the columns Title, Author and Year, or ISBN, is enough.
check-format = Format of the answer
    .xlsx = Excel (XLSX)
    .csv = CSV
check-submit = Check and download
check-answers = The answers
check-method = Works are compared by ISBN, ISSN or ISMN, or else by title, first author and year. Another volume, or an edition of another year, does not count.
check-no-file = Choose a file.
check-file-name = check
check-deleted = The file marks this record as deleted.
check-nothing-to-compare = It has no title, and no valid ISBN, ISSN or ISMN to compare.
check-no-year = With no year and no valid ISBN, ISSN or ISMN, it was compared only with undated works.
check-unknown-column = The column “{ $name }” was not recognised, and was not compared.
check-column-position = Position
check-column-origin-id = Origin number
check-column-title = Title
check-column-author = Author
check-column-year = Year
check-column-verdict = Status
check-column-entity = Entity
check-column-agreement = Reason
check-column-link = Record
check-column-remark = Remarks
verdict-digitised = Digitised
    .meaning = It exists in digital form, at your entity or another.
verdict-planned = Planned
    .meaning = An entity has registered its intention to digitise it.
verdict-free = Free
    .meaning = Nobody has registered it. Send the list as a lot of intentions, so that others know.
verdict-unchecked = Not checked
