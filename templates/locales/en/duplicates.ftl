agreement-isbn = same ISBN
agreement-ismn = same ISMN
agreement-issn = same ISSN
agreement-description = same description
match-warning = Another entity has this edition
    .own = Your entity already has this edition
match-own = Your entity has already registered this
match-own-intention = Your entity has already registered an intention to digitise this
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
check-intro = Send the list of what you mean to scan, and learn of each work whether someone has done so. Nothing is stored.
check-file = File
    .hint = Any file that a lot takes: UNIMARC, MARC 21, Dublin Core, CSV, Excel or ZIP. A sheet with the columns Title, Author and Year, or ISBN, is enough.
check-format = Format of the answer
    .xlsx = Excel (XLSX)
    .csv = CSV
    .page = On this page
check-submit = Check
check-answers = The answers
check-method = Works are compared by ISBN, ISSN or ISMN, or else by title, first author and year. Another volume, year or edition, or another form of the title or the name, is a possible match.
check-no-file = Choose a file.
check-file-name = check
check-deleted = The file marks this record as deleted.
check-nothing-to-compare = It has no title, and no valid ISBN, ISSN or ISMN to compare.
check-no-year = Nothing like it was found, but with no year and no valid ISBN, ISSN or ISMN that is not certain.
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
check-only-number = With no title, it was compared only with the records that have an ISBN, ISSN or ISMN.
check-too-many = The list has more than { $count } works. Split it, or ask for the answer as a spreadsheet on the site.
check-results = The answer to your list
check-column-work = Work
check-column-found = In the registry
check-column-candidate = Possible match
check-column-mismatch = What differs
check-column-candidate-link = Link to the possible match
verdict-digitised = Digitised
    .meaning = It exists in digital form, at your entity or another.
verdict-planned = Planned
    .meaning = An entity has registered its intention to digitise it.
verdict-possible = Possible match
    .meaning = A record is very like it, but something differs: the volume, the year, the edition, or the form of the title or the name. Look at it before you scan.
verdict-free = Free
    .meaning = Nobody has registered it. Send the list as a lot of intentions, so that others know.
verdict-unchecked = Not checked
    .meaning = The row could not be read, or says too little for the work to be called free.

## What differs in a possible match

possible-match = { $title } ({ $entity })
    .intention = { $title } (an intention of { $entity })
mismatch = { $aspect }: { $asked } in your list, { $registered } in the record
    .said = “{ $value }”
    .unsaid = not stated
aspect-title = Title
aspect-volume = Volume
aspect-author = Author
aspect-year = Year
aspect-edition = Edition
aspect-series = Number in the series or set
aspect-number = Standard number
aspect-publisher = Publisher
aspect-type = Resource type
