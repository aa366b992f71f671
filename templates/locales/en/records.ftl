## The form

form-edit = Edit record { $number }
form-save-and-add = Save and add another
form-add = Add another
form-remove = Remove
form-move-article = Move an opening article to the end
form-refresh = Refresh without saving
form-preview = Preview
form-required-legend = * mandatory
form-number-to-come = given on saving
form-previous = Previous record:
form-copy-of = A copy of record { $number }, without its origin number and links. It exists only once you save it.
form-further = Kind of name and authority
form-like = Started from record { $number }, without its numbers, links and call numbers. It exists only once you save it.
option-by-function = Automatic
option-choose = Choose…
option-none = Not stated
no-preview = No preview RNOD
two-sentences = { $first } { $second }
remark-article = The title opens with an article; the manual prefers “{ $title }”.
conflict = Someone changed this record meanwhile
    .advice = Nothing was saved. Compare the two versions. The form below keeps what you typed, and already has the other person's changes in the fields that you left alone: review it and save again.
    .withdrawn = The record was withdrawn, and nothing was saved. What you typed is still below: restore the record from its history and save again.
    .history = See the history (opens in another tab)
    .stored = Saved version
    .typed = Your version

## Templates

templates = Templates
template-start = Start from a template:
template-name = Template name
    .hint = Keeps what the form holds, without numbers, links or call numbers, for all your staff. The same name replaces the earlier template.
template-keep = Save as a template
template-kept = The template “{ $name }” is saved. The record is not, yet.
template-in-use = Filled from the template “{ $name }”.
template-forget = Delete
    .question = Delete the template “{ $name }”?
template-forgotten = The template is deleted.
template-needs-name = Give the template a name, of at most { $count } characters.
template-too-many = An entity can have { $count } templates. Delete one, or use the name of one to replace it.

## The Memòria Digital de Catalunya form

mdc-title = Title
    .hint = With its subtitle, in lower case but for initials, and the article last. A uniform title, if there is one, goes here.
mdc-variant_title = Alternative title
    .hint = Other forms that people will look for, such as the title proper when the uniform one is above.
mdc-author = Creator
    .hint = “Surname, Name, dates”, as in CANTIC or LENOTI. Part several with “ ; ”.
mdc-note = Description
    .hint = What the document is about, written in Catalan.
mdc-subject = Subject
    .hint = Preferably from LEMAC. Subdivisions after “ -- ”; part several subjects with “ ; ”. Capitals are added on saving.
mdc-publisher = Publisher
    .hint = Who made the digital edition, not the original.
mdc-dc_issued = Date issued
    .hint = When the digital resource was made.
mdc-contributor = Contributors
    .hint = With their function (“Surname, Name, trad.”), bodies first, parted by “ ; ”. For an incunable, always the printer.
mdc-dc_created = Date of the original
    .hint = When the work was created. Its year is used to search and sort.
mdc-dc_type = Resource type
    .hint = Text, Image, Sound or Video.
mdc-dc_format = Format
    .hint = A media type, such as image/jpeg.
mdc-dc_source = Source
    .hint = The original that was scanned. Pick a pattern and complete it with the imprint or the call number.
mdc-language = Language
    .hint = One on each line. Its ISO 639-2 code is what is stored.
mdc-dc_relation = Relation
    .hint = The address of the original's record in the catalogue.
mdc-dc_coverage = Coverage
    .hint = The places or periods that it covers, parted by “ ; ”.
mdc-rights_holder = Rights
    .hint = Type only the institutions that hold the rights, parted by “ ; ”. The prescribed sentence is composed from them.
mdc-dc_rights = Other conditions of use
    .hint = Only if the prescribed sentence is not enough, or does not apply.
mdc-rights_statement = Rights (Europeana)
    .hint = The first two values are the manual's. “In copyright” is “Free” access, and reaches Europeana as “In Copyright”.
mdc-repository = Repository
    .hint = Where the digital resource is hosted.
mdc-public-domain = Work in the public domain (Public Domain Mark)
mdc-in-copyright = Work in copyright, free to access (rr-f)
offer-article = Use “{ $offered }”
offer-printed = Pattern for printed originals
offer-manuscript = Pattern for manuscripts

## Problems

problem-required = Fill in “{ $label }”.
problem-no-year = Give the year, or tick “Year unknown”.
problem-no-language = Choose the language. The list also lets you say that it is unknown, or that there is no linguistic content.
problem-no-link = Give a link (“View at source”, “More information” or “Digital copy”), or register an intention to digitise.
problem-year = “{ $detail }” is not a year. Type one only, such as 1898, ca. 1910 or [191-]; the last of several goes in “End year”.
problem-end-year = The end year cannot be before { $year }.
problem-untitled-row = { $label }: type the title, or remove the row.
problem-link = { $label }: “{ $detail }” is not a valid web address, starting with http:// or https://.
problem-media-type = { $label }: “{ $detail }” is not a media type, such as image/jpeg or application/pdf.
problem-unknown-value = { $label }: “{ $detail }” is not a possible value.
problem-nameless-author = Type the author's name, or remove the row.
problem-bare-pattern = { $label }: complete the pattern with the imprint or the call number.
problem-rights-disagree = { $label }: this value needs “Access rights” to be “Free”. Change one of the two.
problem-origin-taken = The origin number “{ $detail }” already belongs to record { $number }.
problem-ragged = Each of these controls must be sent once for every row, even if empty, or not at all: { $controls }.
problem-too-many = “{ $label }” cannot have more than { $count } values.

## The record's page

record-saved = Record saved.
record-unchanged = There were no changes to save.
record-withdrawn = Record withdrawn.
record-restored = Record restored.
record-edit = Edit
record-copy = Copy as new
record-withdraw = Withdraw
record-bring-back = Restore the record
record-is-withdrawn = This record is withdrawn: it is in no search and no export. You can restore it, under the same number.
record-goes = Goes to Europeana
record-held-back = Does not go to Europeana
record-intention = There is no digital copy yet: the entity intends to digitise this work.
record-internal = Access is internal: only the entity sees the links to the digital copy.
record-created = Registered on { $date }.
record-changed = Changed on { $date }.
record-authority = authority
record-other-parts = all the parts
record-parts = Parts
    .all = Search all the parts
record-files = The record as XML
record-ese = The record in ESE
    .held = The record in ESE, were it exported

## History

history = History
history-version = Version { $number }
history-current = current
history-created = created
history-changed = changed
history-withdrawn = withdrawn
history-brought-back = restored
history-first = The record as it was created
history-no-author = the system
history-lot = Lot { $number }
history-restore = Restore version { $number }
history-moved-on = The record has changed meanwhile. Open its history again and choose once more.
changed-how-form = by form
changed-how-restore = by restoring
changed-how-lot = by import
changed-how-batch = by batch edit
changed-how-undo = by undoing a lot

## What an author did

relator-010 = Adapter
relator-030 = Arranger
relator-040 = Artist
relator-070 = Author
relator-075 = Author of afterword
relator-080 = Author of introduction
relator-110 = Binder
relator-160 = Bookseller
relator-180 = Cartographer
relator-205 = Collaborator
relator-212 = Commentator
relator-220 = Compiler
relator-230 = Composer
relator-250 = Conductor
relator-280 = Dedicatee
relator-300 = Director
relator-310 = Distributor
relator-320 = Donor
relator-330 = Presumed author
relator-340 = Editor
relator-350 = Engraver
relator-390 = Former owner
relator-430 = Illuminator
relator-440 = Illustrator
relator-460 = Interviewee
relator-470 = Interviewer
relator-480 = Librettist
relator-510 = Lithographer
relator-520 = Lyricist
relator-545 = Musician
relator-550 = Narrator
relator-570 = Other
relator-590 = Performer
relator-600 = Photographer
relator-610 = Printer
relator-630 = Producer
relator-650 = Publisher
relator-651 = Director of the publication
relator-660 = Addressee
relator-695 = Scientific advisor
relator-700 = Scribe
relator-705 = Sculptor
relator-721 = Singer
relator-727 = Thesis advisor
relator-730 = Translator
