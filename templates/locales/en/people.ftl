role-cataloguer = Cataloguer
role-manager = Manager
role-admin = Administrator
user-state-active = Active
user-state-invited = Invited
user-state-disabled = Disabled
user-email = E-mail address
user-password = Password
job-mail = Send a mail
job-tidy-accounts = Clear expired sessions and links

## Signing in

login-intro = For the staff of partner entities. Searching needs no account.
login-forgot = Forgotten your password?
login-no-account = No account? Ask your entity's manager for an invitation.
login-join = Has your institution not joined yet?
logout-intro = You are signed in as { $email }.
logout-done = You have signed out.

## Problems

problem-sign-in = The address or the password is not right.
problem-entity-suspended = Your entity is suspended. Contact the registry's administrators.
problem-email = Enter an e-mail address, such as name@example.org.
problem-email-taken = There is already an account for { $email }.
problem-unknown-user = There is no account for { $email }.
problem-password-short = The password must have at least { $count } characters.
problem-password-long = The password cannot have more than { $count } characters.
problem-password-is-email = The password cannot be the e-mail address.
problem-password-guessable = This password is among the most used, or follows a pattern that is easy to guess. Try three or four unrelated words.
problem-code = The code is not right, or has been used. Wait for the next one, and check that your phone's clock is right.
problem-code-late = Too long has passed since the password. Type it again.
problem-password-differs = The two passwords are not the same.
problem-current-password = The current password is not right.
problem-entity-needed = A manager or a cataloguer must belong to an entity.
problem-entity-not-admitted = That entity has not been approved.
problem-cannot-enter = No link is sent for an account that is disabled or whose entity is suspended.
problem-own-account = You cannot disable your own account or change your own role. Ask another manager.
problem-last-admin = The last administrator cannot be removed. Make another one first.

## Mail

mail-invitation = Your invitation to RNOD
    .staff = You are invited to work in RNOD for { $entity }, in the role of { $role }. To accept, choose your password:
    .admin = You are invited to RNOD, in the role of { $role }. To accept, choose your password:
    .closing = The link works once and lasts 7 days. If you did not expect this invitation, ignore it.
mail-reset = A new password for RNOD
    .body = A new password was asked for your account. Choose it here:
    .closing = The link works once and lasts an hour. If you did not ask, ignore this message: your password stays as it is.
mail-two-step = Two-step sign-in at RNOD
    .two-step-on = Two-step sign-in has just been switched on for your account.
    .two-step-off = Two-step sign-in has just been switched off for your account.
    .recovered = A recovery code has just been used to sign in to your account. Codes left: { $count }.
    .closing = If this is news to you, tell the registry's administrators at once and ask for a new password:
mail-password-changed = Your RNOD password was changed
    .body = Your account's password has just been changed. If this is news to you, ask for a new one now and tell the registry's administrators:

## Links and passwords

reset = Reset your password
    .intro = Give your account's address and you will get a link for choosing a new one.
    .send = Send the link
reset-sent = Check your e-mail
    .body = If that address has an account, a link is on its way, and lasts an hour. If it does not arrive, look in your spam folder.
dead-link = This link no longer works
    .body = It has been used, has expired, or was cut short in copying. Use the latest message that you got, or ask for a new link.
entrance-setup = Make the first administrator
    .intro = This registry has no administrator yet. This account will admit entities and invite other people.
entrance-invitation = Accept your invitation
    .intro = Choose the password with which you will sign in to RNOD.
entrance-reset = Choose a new password
    .intro = Sessions opened with the old one will end.
entrance-enter = Save and sign in
entrance-done = Your password is saved and you are signed in.
pass-on = Pass this link on
    .body = That is done, but this registry has no mail server. Copy the link and send it to { $email } alone: it works once, for choosing a password, and will not be shown again.
    .continue = Continue

## One's own account

account = My account
account-preferences = Name and language
account-language = Language
    .hint = Of the pages, and of the mail that you get.
account-saved = Your changes are saved.
account-password = Change password
    .current = Current password
    .done = Your password is changed and your other sessions have ended.
account-sessions = Open sessions
    .started = Started
    .seen = Last active
    .current = This session
    .end = End my other sessions
    .done = Your other sessions have ended.

## Two-step sign-in

two-step = Two-step sign-in
    .on = On
    .off = Off
    .intro = Besides your password, you are asked for a code from your phone, so whoever learns the password still cannot get in. Recommended for managers and administrators.
    .set-up = Set up
    .manage = Manage
    .already = Two-step sign-in is already on for this account.
    .own = To switch it off for your own account, go to “My account”.
two-step-scan = 1. Add the account to your app
    .intro = Scan this picture with an authenticator app, such as FreeOTP, Google Authenticator or Microsoft Authenticator.
    .picture = QR code with the key
    .key = Or type this key into the app:
two-step-confirm = 2. Confirm
    .send = Switch on
two-step-off = Switch off two-step sign-in
    .intro = To change phones or get new recovery codes, switch it off and set it up again.
    .codes-left = Recovery codes left: { $count }.
    .done = Two-step sign-in is off.
two-step-required = Compulsory for
    .intro = Anyone can switch it on for their own account. You can make it compulsory for administrators, or for all.
    .open = Choose for whom it is compulsory
    .hint = Whoever does not have it yet, even if signed in, must set it up before going on. That goes for you too.
    .done = The choice has been saved.
    .owed = In this registry two-step sign-in is compulsory. Set it up to go on.
two-step-required-nobody = Nobody
two-step-required-administrators = Administrators
two-step-required-everybody = Everybody
recovery-codes = Keep your recovery codes
    .intro = Two-step sign-in is on. If you are without your phone, each of these codes lets you in once. Print them or keep them somewhere safe: they are not shown again.
    .kept = I have kept them
code = Code
    .hint = The six digits that the app shows.
    .or-recovery = The six digits that your app shows, or a recovery code.
    .lost = Lost both the phone and the codes? Contact the registry's administrators.

## Users

user-name = Name
    .hint = As colleagues see it, in the history of records.
user-new-password = New password
    .hint = At least 12 characters. Three or four unrelated words do well.
    .again = The new password again
user-role = Role
    .hint = A cataloguer works on records and lots. A manager also looks after the entity's details and users.
    .done = The role is saved. If it changed, this person's sessions and invitation have ended.
user-state = Status
user-created = Account made
user-last-sign-in = Last sign-in
user-no-entity = None (administrators)
user-access = Access
    .intro = Disabling ends this person's sessions and cancels their invitation. The work that they did stays as it is.
user-disable = Disable
    .done = The account is disabled.
user-enable = Enable
    .done = The account is enabled.
user-invite-again = Send the invitation again
user-send-reset = Send a password reset link
users-invite = Invite someone
    .send = Send the invitation
users-link-sent = That is done. The link is on its way to { $email }.
users-none = There are no users yet.
users-search = Name or e-mail
list-filter = Filter
    .nothing = Nothing matches this filter.
