yes = Yes
no = No
records-count = { $count ->
    [one] { $count } record
   *[other] { $count } records
    }

## Value lists

profile-rnod = RNOD (UNIMARC)
profile-mdc = MDC (Dublin Core)
resource-type-book = Book
resource-type-serial = Serial
resource-type-image = Image
resource-type-map = Map
resource-type-score = Music (scores)
resource-type-music = Music (sound recordings)
resource-type-sound = Non-musical sound recordings
resource-type-video = Projected material and video / Multimedia
resource-type-object = Object
level-item = Individual objects
level-collection = Collections
rights-undefined = Not defined
rights-free = Free
rights-restricted = Restricted
rights-paid = Paid
rights-internal = Internal
object-type-digitised = Digitised
object-type-born-digital = Born digital
object-type-intention = Intention to digitise
author-kind-person = Person
author-kind-body = Corporate body
author-kind-meeting = Meeting
author-kind-family = Family
author-role-main = Main author
author-role-co-author = Co-author
author-role-secondary = Secondary author

## Why a record does not go to Europeana

hold-entity = The entity is not approved
hold-internal = Its access rights are “Internal”
hold-intention = It is an intention to digitise
hold-not-flagged = “Export to Europeana” is No
hold-no-language = It is a text with no language

## Rights statements

statement-pdm = Public Domain Mark
    .hint = Copyright has expired; anyone may use the work.
statement-cc0 = CC0
    .hint = The holder waives all rights.
statement-by = CC BY
    .hint = Any use, with credit.
statement-by-sa = CC BY-SA
    .hint = Any use, with credit, shared under the same licence.
statement-by-nd = CC BY-ND
    .hint = Use without changes, with credit.
statement-by-nc = CC BY-NC
    .hint = Non-commercial use, with credit.
statement-by-nc-sa = CC BY-NC-SA
    .hint = Non-commercial use, with credit, shared under the same licence.
statement-by-nc-nd = CC BY-NC-ND
    .hint = Non-commercial use without changes, with credit.
statement-noc-nc = No Copyright: Non-Commercial Use Only
    .hint = Public domain, but the digitisation contract limits commercial use.
statement-noc-oklr = No Copyright: Other Known Legal Restrictions
    .hint = Public domain, but another law limits its use.
statement-inc-edu = In Copyright: Educational Use Permitted
    .hint = In copyright; the holder allows use in teaching.
statement-inc-ow-eu = In Copyright: EU Orphan Work
    .hint = Registered as an orphan work after a diligent search for the holder.
statement-inc = In Copyright
    .hint = Any reuse needs permission.
statement-cne = Copyright Not Evaluated
    .hint = Nobody has yet established the work's status.

## Findings

finding-missing-title = The title is missing. Add it and send the record again.
    .title = No title
finding-too-many-values = This field has { $detail } different values, and the limit is 2,000.
    .title = Too many values
finding-too-many-codes = This field has { $detail } languages or countries, and the limit is 100.
    .title = Too many languages or countries
finding-record-too-large = The record's text is over the limit of 1 MiB.
    .title = Record too large
finding-missing-link = A link is missing: give “View at source”, “More information” or “Digital copy”, or register it as an intention to digitise. In a lot, one link template serves them all.
    .title = No link
finding-missing-provider = The record does not say which institution provides it. Give the entity's name (--entity).
    .title = No provider
finding-missing-id = No origin number: if you correct it and send it again, a second record is made.
    .title = No origin number
finding-missing-year = No year of publication was found.
    .title = No year
finding-missing-language = The language is missing, and Europeana takes no text without one.
    .title = No language
finding-missing-thumbnail = No thumbnail: the “No preview RNOD” picture is shown instead.
    .title = No thumbnail
finding-bad-link = “{ $detail }” is not a valid web address (http:// or https://) and was left out.
    .title = Invalid link
finding-link-repaired = The link was mended to { $detail }
    .title = Link mended
finding-copy-is-web-page = The digital copy must point straight at a file (PDF, JPEG…). A web page goes in “View at source”.
    .title = The digital copy is a web page
finding-bad-check-digit = The check digit of { $detail } is wrong. Compare it with the item; if it is printed so, it may stay.
    .title = Wrong check digit
finding-unknown-value = “{ $detail }” is not a known value for this field and was ignored.
    .title = Unknown value
finding-other-entity = The record names the entity “{ $detail }”, but belongs to whoever sends it.
    .title = Names another entity
