site-name = National Registry of Digital Objects
site-purpose = What libraries have digitised, or are about to, in one place.
skip-to-content = Skip to content
count = { $count }
actions = Actions
save = Save
cancel = Cancel
no-choice = No choice
form-problems = There is something to correct
show-passwords = Show what I type
pager = Pages
pager-previous = Previous
pager-next = Next
difference-field = Field
difference-before = Before
difference-after = After
no-thumbnail = No thumbnail

## Navigation

nav-main = Main
nav-home = Home page
nav-search = Search
nav-partners = Partners
nav-figures = Figures
nav-join = Join
nav-sign-in = Sign in
nav-sign-out = Sign out
nav-account = Account
nav-contact = Contact
nav-members = Workspace
nav-all-entities = All entities
nav-acting = On behalf of { $entity }
nav-records = Records
nav-new-record = New record
nav-lots = Lots
nav-check = Check
nav-quality = Quality
nav-export = Export
nav-harvests = Harvests
nav-entity = Entity
nav-tokens = API
nav-admin = Administration
nav-entities = Entities
nav-users = Users
nav-all-quality = Overall quality
nav-audit = Audit log
nav-jobs = Jobs
nav-settings = Settings

## Errors

error-not-found = Page not found
    .advice = Check the address, or search the registry for what you need.
error-gone = Record withdrawn
    .advice = The entity in charge has withdrawn this record.
error-forbidden = Not allowed
    .advice = Your account may not do this, or the page had been open too long. Go back, reload it and try again.
error-no-entity = Choose an entity
    .advice = Open the entity's page and choose to work on its behalf.
error-refused = That could not be done
    .advice = Nothing was changed. You can go back and try again.
error-bad-request = Bad request
    .advice = The address or the form is not what this page expects.
error-too-many = Too many attempts
    .advice = Nothing was changed. Wait, then go back and try again.
error-unavailable = Service unavailable
    .advice = The server could not use its database or its disk. Go back and try again in a moment.
error-disk-full = The server's disk is full
    .advice = Nothing was saved. Tell the registry's administrators; once there is room, go back and try again.
unsent = Your form has not been sent yet
    .sign-in = Your session has ended, but what you typed is not lost. Sign in again to send it.
    .ready = It was opened in an earlier session. What you typed is not lost.
    .send = Send the form
error-limit = The limit is { $most } in { $window } min, and starts afresh in { $wait } min.
error-busy = Too many people are signing in at once.
error-cut-short = The upload stopped before its end.
error-form-too-large = A form cannot be larger than 1 MiB.
error-upload-too-large = An upload cannot be larger than { $count } MiB.
error-too-many-files = Send up to { $count } files at a time, or put them in a ZIP.
error-unreadable-form = The request has a value that cannot be read ({ $detail }).
error-unknown-entity = There is no entity with the code “{ $code }”.

## Jobs

jobs-intro = Work that the server does in the background. What fails is tried a few more times, and then waits for you here.
jobs-kind = Job
jobs-state = State
jobs-last-error = Last error
jobs-failed = { $count ->
    [one] Failed { $count } time
   *[other] Failed { $count } times
    }
jobs-running = Running
jobs-waiting = Due { $time }
jobs-retry = Run now
jobs-retried = The job will run now.
job-restamp = Refresh an entity's records
