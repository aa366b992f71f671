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
lot-position = Position
lot-result = Result
lot-severity = Severity
lot-code = Code
lot-finding = Finding
lot-error = Error
lot-warning = Warning

## Refusals

lot-needs-file = Choose a file, or paste the records into the text box.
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
