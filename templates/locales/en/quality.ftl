## One record's readiness

readiness = How Europeana will see it
readiness-card = This is roughly how the record looks in a search.
readiness-type-text = Text
readiness-type-image = Image
readiness-type-sound = Sound
readiness-type-video = Video
readiness-unchecked = unchecked
readiness-to-reach = To reach { $tier }:
readiness-free-is-in-copyright = “Free” without a rights statement reaches Europeana as “In Copyright”.
readiness-links = Links, checked on { $date }
readiness-link-ok = Answers.
readiness-link-size = Answers: { $width } × { $height } px.

## Link checks

job-check-links = Check links
audit-link-checks-on = Link checks switched on
audit-link-checks-off = Link checks switched off
link-checks = Link checks
    .hint = The server visits the records' links to learn whether they answer, what file they give and how large the images are. It reads only the first bytes, and sends each site one request at a time.
link-checks-on = Link checks are on, and run every day.
link-checks-off = Link checks are off.
link-checks-running = Links are being checked.
link-checks-finished = The latest run ended on { $time }.
link-checks-started = Link checks have started.
link-checks-switch-on = Switch checks on
link-checks-switch-off = Switch checks off
link-checks-run = Check now

## Reports

quality-title = Quality for Europeana
quality-intro = The grade that Europeana will give the records, estimated today. Each figure opens its records, which you can correct all at once.
quality-empty = There are no records to grade yet.
quality-partial = The latest changes are still being counted. Reload the page in a moment.
quality-not-approved = Until the entity is approved, no record goes to Europeana. The figures show how it will be afterwards.
quality-going = Go to Europeana
quality-content-zero = Content below the minimum
quality-metadata-zero = Metadata below the minimum
quality-by-entity = By entity
quality-status = Going or held back
    .hint = A record held back for several reasons counts under the weightiest.
quality-problems = To improve
    .hint = Without a rights statement, even an object with “Free” access reaches Europeana as “In Copyright”.
quality-content = Content tier
    .hint = It rises with a direct link to a good file and with an open rights statement. Until they are checked, links count as good.
quality-metadata = Metadata tier
    .hint = It rises with the cataloguing language, the year, the publisher, authors with dates and subjects with subdivisions.
quality-patterns = What Europeana's reviewers flag
    .hint = The problem patterns of Europeana's Metis Sandbox. They lower no tier. Notes, the edition and the physical description all count as descriptions.
quality-same-title = The same title on several records
    .count = { $count } records share their title with another. These titles are the commonest:
    .hint = Europeana's reviewers flag these too. A date, a volume or a place in the title tells the records apart.

## Doing it for many records at once

quality-actions = What would lift the most records
    .hint = Each of these changes, by itself, raises a tier of this many records.
quality-suggestions = Suggestions to confirm
    .hint = Worked out from what the records say. Nothing changes until you have seen the preview and applied it.
facet-advice = Would rise with
remedy-preview = Preview for all
    .hint = The preview shows what each record gets.
remedy-batch = Edit all at once
    .hint = One batch edit, with a preview and undo.
remedy-sheet = Download their spreadsheet
    .hint = Fill in the column, and upload the sheet as a lot.
batch-public-domain = Give the Public Domain Mark where it is suggested
    .hint = Only to records with no statement whose authors all died long enough ago, or that name nobody and are over 120 years old. The preview gives each one's reason.
batch-manifest-pictures = Take the pictures of IIIF manifests
    .hint = The thumbnail and the first picture that link checks found, for records that have none.
entity-cataloguing-language = The language of your notes and subjects, for records that do not state it. It raises the metadata tier.
