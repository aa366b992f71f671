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
problem-password-differs = The two passwords are not the same.
problem-current-password = The current password is not right.
problem-too-long = Use 200 characters at most.
problem-too-long-text = Use 4,000 characters at most.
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
mail-password-changed = Your RNOD password was changed
    .body = Your account's password has just been changed. If this is news to you, ask for a new one now and tell the registry's administrators:
