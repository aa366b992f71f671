## What a download leaves out

export-included = { $count ->
    [0] The file would hold no records.
    [one] The file holds 1 record.
   *[other] The file holds { $count } records.
    }
export-left-out = { $count ->
    [one] 1 record is left out:
   *[other] { $count } records are left out:
    }
    .hint = ESE and EDM hold only the records that go to Europeana. A batch edit can release those held back, and the other formats include them.
export-empty = The file would be empty
export-partial = Some records will be left out
export-no-records = There are no records to export yet.
export-the-rest = { $count ->
    [one] Download the other record
   *[other] Download the other { $count } records
    }
export-back = Go to the list of records
