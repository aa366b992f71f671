harvest-intro = If your catalogue or repository has an OAI-PMH service, the registry can fetch its records and follow their changes.
harvest-none = There are no sources yet.
harvest-add = Add a source
harvest-source = Source
harvest-address = OAI-PMH address
    .hint = In Koha it ends in /cgi-bin/koha/oai.pl; in CONTENTdm, in /oai/oai.php; in DSpace, in /oai/request.
harvest-look = Ask the source
harvest-look-again = Refresh the sample
harvest-what = What to harvest
harvest-set = Set
harvest-all-sets = All records
harvest-format = Format
    .hint = UNIMARC, MARC 21, EDM and ESE bring more than Dublin Core does.
harvest-vocabulary-unimarc = UNIMARC
harvest-vocabulary-marc = MARC XML
harvest-vocabulary-edm = EDM (Europeana)
harvest-vocabulary-ese = ESE (Europeana)
harvest-vocabulary-qdc = Qualified Dublin Core
harvest-vocabulary-dc = Simple Dublin Core
harvest-sample = How the first records would come in
harvest-sample-empty = The start of this list has no live records.
harvest-sample-goes = Goes to Europeana
harvest-sample-held = Accepted, held back from Europeana
harvest-sample-rejected = Rejected
harvest-when = When and how
harvest-options = Lot options
harvest-name = Name
    .hint = Names the source and its lots.
harvest-schedule = How often
harvest-schedule-manual = Only on request
harvest-schedule-daily = Daily
harvest-schedule-weekly = Weekly
harvest-review = Review each lot before it is applied
    .hint = Without review, the lot is applied at once and can be undone.
harvest-lots = Lots
harvest-lots-applied = Applied automatically
harvest-lots-reviewed = Left for review
harvest-save-and-run = Save and harvest now
harvest-edit = Change
    .title = Change the source
harvest-edit-note = If you change the lot options, the next run asks for every record again, to apply the new options to them all.
harvest-remove = Remove the source
    .hint = The records and lots already harvested stay.
    .confirm = Remove this source?
harvest-run = Harvest now
harvest-resume = Resume
harvest-everything = Harvest everything again
harvest-stop = Stop
harvest-refresh = Refresh the page
harvest-next = Next run
harvest-last = Last run
harvest-never = Never
harvest-runs = Runs
harvest-started = Started
harvest-since = Changes since { $date }
harvest-result = Result
harvest-lot = Lot { $number }
harvest-nothing-new = Nothing new
harvest-awaits-review = The last lot is waiting for review. No scheduled run starts until it is applied or cancelled.
    .remedy = Review the lot
harvest-so-far = { $count ->
    [one] { $count } record received so far.
   *[other] { $count } records received so far.
    }
harvest-state-fetching = Fetching
harvest-state-stopped = Stopped
harvest-state-fetched = Finished
harvest-added = The source is saved, and its run has started.
harvest-changed = The source was changed.
harvest-removed = The source was removed.
harvest-resumes = No record was changed. The pages already received are kept, and the next run goes on from them.
harvest-mail-subject = The harvest of “{ $name }” failed
harvest-mail-body = The harvest of “{ $name }” stopped before its end.
job-harvest = Harvest a source
job-schedule-harvests = Start scheduled harvests
audit-harvest-added = Harvest source added
audit-harvest-changed = Harvest source changed
audit-harvest-removed = Harvest source removed

## Failures

harvest-bad-address = Give the service's full address, starting with http:// or https://.
harvest-no-format = The source offers none of Dublin Core, MARC XML, ESE and EDM.
harvest-stopped-by-hand = The run was stopped on request.
harvest-failed-private = { $detail } is a private or local address. It can be used only if the registry's administrators list it in RNOD_ALLOW_HOSTS.
harvest-failed-timeout = The source did not answer in time.
harvest-failed-connection = The source could not be reached ({ $detail }).
harvest-failed-status = The source answered with the error HTTP { $detail }.
harvest-failed-cut-short = The source's answer stopped before its end.
harvest-failed-web-page = The address gives a web page (HTML), not an OAI-PMH service. Check it with whoever runs the catalogue.
harvest-failed-not-oai = The source's answer is not OAI-PMH.
harvest-failed-response-too-large = One of the source's answers is over the limit of 64 MiB.
harvest-failed-format = The source does not offer this format (cannotDisseminateFormat).
harvest-failed-oai = The source refused the request ({ $detail }).
harvest-failed-set = The source has no set “{ $detail }”. It may have been removed or renamed.
harvest-failed-token-repeats = The source repeats a resumption token, so its list would never end. Tell whoever runs it.
harvest-failed-too-long = The list is over the limit of { $pages } pages or { $size } MiB. Harvest one set at a time.
harvest-failed-here = The registry had a fault of its own during the run.
harvest-failed-no-certificates = The registry's server has no certificate store, which an https address needs. Its administrators must install one (the package ca-certificates).
harvest-interrupted = The command was interrupted.

## Records that a source no longer lists

harvest-vanished = Records that have vanished from the source
    .hint = If the source is only being rebuilt, leave them: this list empties when they come back. Nothing is withdrawn until you apply the lot, and a record that returns to the source is restored.
harvest-vanished-count = { $count ->
    [one] { $count } record is still public here, but the source no longer lists it.
   *[other] { $count } records are still public here, but the source no longer lists them.
    }
    .remedy = See which, and withdraw them
harvest-vanished-none = No record has vanished from the source.
harvest-vanished-withdraw = Prepare their withdrawal
harvest-vanished-not-now = Wait for the source's run to end.

## Findings

finding-short-list = The source's list ended before the size that it announced ({ $detail } records). What came is kept, and the next run asks again from the same date.
    .title = Incomplete list
finding-still-listed = This source has deleted it, but it stays, since “{ $detail }” still lists it.
    .title = Still listed by another source
finding-identifier-renamed = The source used to call it { $detail }. The stored record takes the new identifier.
    .title = Identifier changed
finding-maybe-renamed = It has the title and the page of the record harvested as { $detail }. If the source has changed its identifiers, undo this lot and harvest everything again: the records are then updated, not doubled.
    .title = Perhaps a known record under a new identifier
finding-vanished = The source no longer lists record { $detail }, which is still public here.
    .title = Vanished from the source
