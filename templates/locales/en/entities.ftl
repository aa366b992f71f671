entity-status-pending = Pending
entity-status-awaiting-agreement = Awaiting agreement
entity-status-changes-asked = Changes asked
entity-status-approved = Approved
entity-status-rejected = Rejected
entity-status-suspended = Suspended
entity-kind-public = Public library
entity-kind-university = University library
entity-kind-school = School library
entity-kind-special = Special library
entity-kind-archive = Archive
entity-kind-museum = Museum
entity-kind-other = Other

## Details

details = The entity's details
details-edit = Edit the details
details-saved = The details are saved.
details-too-long = Use 200 characters at most.
details-too-long-text = Use 4,000 characters at most.
details-institution = The institution
details-contact = Contact and contribution
details-name = Name of the institution
    .hint = As the public and Europeana should see it.
    .missing = Give the institution's name.
details-acronym = Acronym
details-kind = Kind
    .choose = Choose…
    .missing = Choose the kind of institution.
details-tax-number = Tax number (NIF)
    .hint = The institution's, or its parent body's.
    .missing = Give the tax number.
    .wrong = Check the tax number: a Portuguese one has 9 digits, and the last must agree with the others. If it is from elsewhere, choose the country.
details-isil = ISIL
    .hint = The institution's international code, if it has one.
    .wrong = An ISIL has a prefix, a hyphen and up to 11 letters or digits, such as PT-LiBEX.
details-address = Address
    .missing = Give the address.
details-district = District or region
details-country = Country
details-website = Website
    .wrong = Write the website's address, such as https://www.example.org.
details-contact-name = Contact person
    .missing = Give the contact person's name.
details-email = Contact e-mail
details-contribution = What it means to contribute
    .hint = Which collections, roughly how many objects, and the system in which they are catalogued.
    .missing = Say what the institution means to contribute.
details-code = Code
    .hint = Small letters, digits and hyphens. It appears in addresses and names the OAI-PMH set.
    .wrong = A code has 1 to 32 characters, from a-z, 0-9 and the hyphen.
    .taken = The code “{ $code }” already belongs to { $name }.
details-profile = Profile
    .hint = Decides the cataloguing form and the export rules.
entity-defaults = Defaults
    .intro = They apply to new records, by form or by lot, when nothing else is given. Existing records do not change.
    .statement = Without a statement, free access reaches Europeana as “In Copyright”.
    .wrong = Choose a rights statement from the list.
    .done = The defaults are saved.
entity-public-page = See the public page
entity-new = New entity
    .intro = It is approved at once. A code and a name are enough.
    .done = The entity is made. Now invite its first manager.

## Joining

join = Join RNOD
    .intro = Libraries, archives and museums register here what they have digitised or are about to, and take it to Europeana. Fields marked * are required.
    .privacy = The tax number, address and contact are seen only by the registry's administrators and your institution's managers.
    .send = Send the pre-registration
join-steps = How it works
    .form = Fill in this pre-registration.
    .confirm = Confirm your e-mail address, by the link that we send.
    .agreement = Sign the data-supply agreement and return it as a PDF.
    .approval = Once the request is approved, the contact is invited as manager.
join-sent = Confirm your e-mail address
    .body = We have sent a link to the contact's address. The request reaches the administrators only once you open it, within 3 days. If it does not arrive, look in your spam folder.
join-confirm = Confirm your request to join
    .body = Confirm that this e-mail address is yours and that you ask for { $entity } to join.
    .button = Confirm
    .done = Your request is confirmed. We have mailed you the agreement and a private link to this page.
request = Request to join
    .awaiting-agreement = The signed agreement is still to be returned.
    .pending = The request is complete and awaits the administrators' decision, which will be mailed to you.
    .changes-asked = Correct the details or send the agreement again, as the administrators ask:
    .rejected = The request was not accepted, for this reason:
    .approved = The request was approved. The first manager's invitation has been mailed.
request-decided = This request has been decided already.
request-closed = This request has been decided and cannot be changed.
request-agreement = Print the agreement, have it signed by whoever represents the institution, and return it here, scanned or signed electronically.
    .received = Received on { $date }. Sending another replaces it.
    .print = See and print the agreement
request-amend = Review or correct the details
    .send = Send the corrections

## The agreement

agreement-title = Data-supply agreement
    .place = Place and date
    .name = Name and position of the Entity's representative
    .signature = Signature
agreement-parties = Between { $provider } (the Registry) and { $entity }, tax number { $number }, of { $address } (the Entity).
agreement-default = 1. The Entity supplies the Registry with descriptions of its digital objects and links to them, and keeps these correct.

    2. The Registry may publish those descriptions, and pass to Europeana the ones that the Entity marks for it, on Europeana's terms of reuse.

    3. The digital objects and the rights in them stay with their holders.

    4. The Entity may correct or withdraw its descriptions at any time.

    5. Either party may end this agreement, in writing.
agreement-how-to-print = To print or save as PDF, use your browser's Print (Ctrl+P).
agreement-download = Download the signed agreement (PDF)
agreement-file = Signed agreement
    .hint = One PDF file, up to 10 MiB.
    .send = Send the agreement
    .missing = Choose one PDF file.
    .wrong = This file is not a PDF. Scan or save the agreement in that format.
    .done = The signed agreement has been received.

## Review

queue-all = All
    .pending = Pending
    .awaiting-agreement = Awaiting agreement
    .changes-asked = Changes asked
    .approved = Approved
    .rejected = Rejected
    .suspended = Suspended
queue-no-mail = This registry has no mail server: applicants do not get their confirmation link, which stays in the server's outbox folder.
queue-search = Name, code, NIF or e-mail
queue-since = Since
queue-empty = There are no entities yet. Requests to join appear here; you can also make an entity directly.
review-lookalikes = Possibly the same institution
    .shared = In common:
review-work = Records and lots
    .intro = Opening them starts you working on this entity's behalf.
    .upload = Upload a lot
review-lots = { $count ->
    [one] { $count } lot
   *[other] { $count } lots
    }
review-no-agreement = No signed agreement is on file.
review-file-agreement = File an agreement that came another way
review-timeline = Timeline
decision = Decision
    .approved = Suspending ends its users' sessions and takes its records out of the public site and the exports, until it is reinstated.
    .suspended = Reinstating lets its users sign in and brings its records back.
decision-approve = Approve
decision-ask-changes = Ask for changes
decision-reject = Reject
decision-suspend = Suspend
decision-reinstate = Reinstate
decision-manager = First manager
    .hint = Gets the invitation, if you approve.
decision-reason = Reason
    .hint = It is mailed to the entity.
    .missing = Write the reason, so that the entity knows what to do.
decision-done = The decision is recorded and is being mailed to the entity.
decision-stale = That decision does not apply to the entity's present status ({ $status }).
acting = You are working on behalf of { $entity }.
    .start = Work on this entity's behalf
    .stop = Stop working on its behalf
    .stopped = You are no longer working on any entity's behalf.

## Settings

settings-wording = The agreement's wording
    .intro = This is what applicants get and sign; the parties and the signature lines are added. A language left blank uses another's wording; with all blank, the default applies.
    .default = See the default wording
    .pt = In Portuguese
    .en = In English
    .ca = In Catalan
    .done = The agreement's wording is saved.
settings-mail = Mail
    .smtp = Mail leaves by SMTP, from { $email }. What has not left yet waits among the jobs.
    .outbox = There is no mail server (RNOD_SMTP_URL). Mail is saved in the server's outbox folder, and whoever invites is shown the link to pass on.
settings-links = Link checks
    .body = They are switched on and off beside the quality report.

## Mail

mail-confirm = Confirm your request to join RNOD
    .body = This address was given as the contact in a request to join RNOD. To confirm it, open this link:
    .closing = The link lasts 3 days. If you made no request, ignore this message and it will be deleted.
mail-agreement = Your data-supply agreement with RNOD
    .body = We have the request for { $entity } to join. What remains is to sign the agreement below. On this private page you can print it, return it signed as a PDF, and follow the request:
    .closing = Keep this message and do not share the link, which lasts 180 days.
    .signature = Place and date: ______________________________

        Name and position: ___________________________

        Signature: ___________________________________
mail-pending = A request to decide: { $entity }
    .body = The request from { $entity } has its signed agreement and awaits a decision:
mail-approve = Your request to join RNOD is approved
    .body = The request for { $entity } to join has been approved.
mail-ask-changes = Your request to join RNOD needs changes
    .body = Before deciding on the request from { $entity }, the administrators ask for this:
    .link = You can correct the details or send the agreement again on your private page:
mail-reject = Your request to join RNOD was not accepted
    .body = The request for { $entity } to join was not accepted, for this reason:
mail-suspend = Your entity is suspended from RNOD
    .body = { $entity } has been suspended. Until it is reinstated its users cannot sign in, and its records are neither shown nor exported; nothing is deleted. The reason:
mail-reinstate = Your entity is reinstated in RNOD
    .body = The suspension of { $entity } has ended. Its users can sign in and its records are back.
