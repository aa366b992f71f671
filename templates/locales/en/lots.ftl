lot-kind-upload = File
lot-kind-harvest = Harvest
lot-kind-batch = Batch edit
lot-state-receiving = Receiving
lot-state-reading = Reading
lot-state-previewed = Ready to apply
lot-state-applying = Applying
lot-state-applied = Applied
lot-state-stopped = Stopped
lot-state-undoing = Undoing
lot-state-undone = Undone
lot-state-cancelled = Cancelled
lot-state-failed = Could not be read
lot-state-expired = Expired
lot-outcome-new = New
    .list = New
lot-outcome-updated = Updated
    .list = Updated
lot-outcome-unchanged = Unchanged
    .list = Unchanged
lot-outcome-withdrawn = Withdrawn
    .list = Withdrawn
lot-outcome-rejected = Rejected
    .list = Rejected
lot-outcome-absent = Nothing to withdraw
    .list = Nothing to withdraw
lot-outcome-skipped = Skipped
    .list = Skipped
lot-held-back = Held back from Europeana
    .one = Held back from Europeana:
lot-position = Position
lot-result = Result
lot-severity = Severity
lot-code = Code
lot-finding = Finding
lot-error = Error
lot-warning = Warning

## Refusals

lot-needs-file = Choose a file, or paste the records into the text box.
lot-choose-again = Choose the file again: the browser does not keep it.
lot-over-quota = This entity's lots already take all the room that it is allowed ({ $count } MiB). Under “Lots”, cancel those that wait to be applied, or ask the administrators for more room.
lot-not-now = That is not possible with the lot in this state: { $state }.
lot-unknown = There is no lot number { $number }.
lot-preview-changed = Someone has changed this lot's options meanwhile. Look at the new preview before you apply it.
lot-server-failed = The server could not read the lot. The file is not at fault: have it read again, or tell the administrators.
batch-needs-records = You have not chosen any record.
batch-needs-change = Choose at least one change.

## Findings

finding-duplicate-id = The record at position { $detail } of this lot already has this number. Give each record a number of its own.
    .title = Repeated number
finding-nothing-to-withdraw = It is marked as deleted, but is not in the registry or is already withdrawn.
    .title = Nothing to withdraw
finding-withdrawn-by-hand = It was withdrawn by hand, and stays so. To bring it back, open its history.
    .title = Withdrawn by hand
finding-restored = A lot had withdrawn it, and it becomes visible again.
    .title = Restored
finding-overwrites-edit = This field was edited by hand, and the lot overwrites that edit.
    .title = Overwrites an edit made by hand
finding-edit-kept = This field was edited by hand, and that edit is kept.
    .title = Edit made by hand kept
finding-changed-since-preview = The record changed after the preview, so the lot did not touch it. Send it again if you still want the change.
    .title = Changed after the preview
finding-not-undone = The record was changed after this lot, so it is left as it is.
    .title = Not undone: changed since
finding-not-own-record = Record { $detail } is not this entity's. Edit one entity at a time.
    .title = Another entity's

## Jobs

job-read-lot = Read a lot
job-apply-lot = Apply a lot
job-undo-lot = Undo a lot
job-purge-lot = Delete a lot's files
job-expire-lots = Close lots never applied

## Options

lot-unknown-option = “{ $value }” is not one of the options.
lot-bad-link-template = “{ $value }” is no template: write an http(s) address with {"{001}"} where the record's number goes.
batch-bad-link = “{ $value }” is not the start of a web address (http:// or https://).
batch-needs-both-links = Give both the old start and the new one.

## Mail

lot-mail-subject = Lot { $number }: { $state }
lot-mail-body = The work on lot { $number } has ended. State: { $state }. See the result here:

## Pages

lot = Lot
lot-number = Lot { $number }
lot-read = Read
lot-read-count = { $count ->
    [one] { $count } record read
   *[other] { $count } records read
    }
lots-none = There are no lots yet. Send your catalogue's export, or a spreadsheet.
lot-new = Upload a lot
    .intro = You first see what the lot would do. Nothing changes until you apply it, and you can undo it afterwards.
lot-files = Files
    .hint = UNIMARC or MARC 21 (ISO 2709, XML or text), Dublin Core, ESE, EDM, Excel, ODS or CSV; one or several, zipped too. Format and encoding are detected.
lot-paste = Or paste the records
lot-pasted = Records as text
    .hint = As the catalogue's UNIMARC view or MarcEdit shows them, one field a line.
lot-pasted-name = Pasted text
lot-send = Upload and preview
lot-sending = Uploading…
lot-no-system = No library system?
    .advice = Fill in our spreadsheet template, one row a record, and upload it here.
lot-options = Lot options
    .hint = They hold for records that bring no value of their own. “No choice” keeps what is stored; new records get the defaults.
lot-more-options = More options
lot-statement-hint = Without a statement, “Free” reaches Europeana as “In Copyright”.
lot-override = Let these choices beat the records' own
    .hint = Ignores field 958. An “Internal” record always stays internal.
lot-link-template = Link template
    .hint = For records with no link. For example https://opac.example.org/record/{"{001}"}, where {"{001}"} is the record's number.
lot-language = Language, where missing
lot-resource-type = Resource type, where missing
lot-cataloguing-language = Cataloguing language, where missing
lot-iiif = This CONTENTdm server offers IIIF
    .hint = Pictures get a manifest and a full picture, which Europeana shows and ranks higher.
lot-column-lines = Columns to read as a field
    .hint = One a line, such as Denominação=title. You can also choose them afterwards, in the preview.
lot-bad-column = “{ $value }” will not do: write the header, the sign = and a field's name, such as Denominação=title.
lot-sample-link = Try one of the links
lot-encoding = Encoding
lot-detect = Detect
lot-thumbnail-form = CONTENTdm thumbnails
lot-thumbnail-form-cgi-bin = Versions 4 and 5 (/cgi-bin/)
lot-thumbnail-form-utils = Version 6 (/utils/)
lot-thumbnail-form-digital = Current version (/digital/)
lot-keep-edits = Keep the edits made by hand
    .hint = Fields corrected here in the registry stay as they are; the others are updated.
lot-running = You may leave this page. If it takes long, we mail you when it ends.
lot-preview = Preview: nothing has changed yet.
    .writes = { $count ->
        [0] The lot creates, changes and withdraws nothing.
        [one] Applying the lot creates, changes or withdraws { $count } record.
       *[other] Applying the lot creates, changes or withdraws { $count } records.
        }
    .expires = It expires on { $date }.
lot-overwrites = { $count ->
    [one] This lot overwrites edits made by hand in { $count } record.
   *[other] This lot overwrites edits made by hand in { $count } records.
    }
lot-no-links = { $count ->
    [one] { $count } record has no link.
   *[other] { $count } records have no link.
    }
    .remedy = Give a link template, or mark them as intentions to digitise.
lot-unknown-columns = Unknown columns: { $names }.
    .remedy = Say which fields they are.
lot-columns = The spreadsheet's columns
lot-read-again = Update the preview
    .hint = Change what you need: the lot is read again, with no new upload.
lot-try-again = Try reading it again
lot-is-applied = The lot has been applied. If something went wrong, you can undo it.
lot-changed-since-preview = { $count ->
    [one] { $count } record changed after the preview, and was skipped.
   *[other] { $count } records changed after the preview, and were skipped.
    }
lot-is-stopped = The lot was cancelled midway. Below is the part that had been applied, which you can undo.
lot-is-undone = The lot has been undone: the records that it made are withdrawn, and those that it changed are restored. Below is what it had done.
lot-not-undone = { $count ->
    [one] { $count } record was changed after this lot, and is left as it is.
   *[other] { $count } records were changed after this lot, and are left as they are.
    }
lot-is-cancelled = The lot was cancelled. No record was changed.
lot-is-expired = The lot was never applied, and has expired. No record was changed.
lot-apply = Apply the lot
lot-cancel = Cancel the lot
lot-undo = Undo the lot
    .confirm = Withdraw the records that this lot made, and restore those that it changed?
lot-see-records = See the records
lot-edit-records = Batch edit them
lot-findings = Findings
    .none = Nothing to report.
    .download = Download the findings (CSV)
    .rejected = Download the rejected records, to mend
lot-duplicates-all = See all ({ $count })
lot-as-read = As it was read
lot-format = Format
lot-accents = Are the accents right?
    .remedy = Read in another encoding
lot-going = { $count ->
    [0] No record of this lot goes to Europeana.
    [one] { $count } record of this lot goes to Europeana.
   *[other] { $count } records of this lot go to Europeana.
    }
lot-flag-them = Change “Export to Europeana” in the lot options
lot-tiers-estimated = Estimated tiers, with the links unchecked.
finding-possible-duplicate = Another entity has digitised this edition, or intends to.
    .title = Already registered by another entity

## Batch edit

batch-intro = { $count ->
    [one] You chose { $count } record. You see the result before you apply it, and can undo it afterwards.
   *[other] You chose { $count } records. You see the result before you apply it, and can undo it afterwards.
    }
batch-fields = Fields to change
batch-changes = Changes
batch-keep = Leave as it is
batch-no-statement = No statement
batch-keep-languages = Give these languages only to records that have none
batch-links = A server has moved
    .hint = Replaces the start of every link that begins so.
batch-old-links = Old start
batch-new-links = New start
batch-withdraw = Withdraw the records
    .hint = They leave the search and Europeana. The other changes are ignored.
batch-preview = Preview
