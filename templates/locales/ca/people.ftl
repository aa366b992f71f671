role-cataloguer = Catalogador
role-manager = Gestor
role-admin = Administrador
user-state-active = Actiu
user-state-invited = Convidat
user-state-disabled = Desactivat
user-email = Adreça electrònica
user-password = Contrasenya
job-mail = Enviar un missatge
job-tidy-accounts = Netejar sessions i enllaços caducats

## Signing in

login-intro = Per al personal de les entitats col·laboradores. Per cercar no cal cap compte.
login-forgot = Heu oblidat la contrasenya?
login-no-account = No teniu compte? Demaneu una invitació al gestor de la vostra entitat.
login-join = La vostra institució encara no s'hi ha adherit?
logout-intro = Heu iniciat la sessió com a { $email }.
logout-done = Heu tancat la sessió.

## Problems

problem-sign-in = L'adreça o la contrasenya no són correctes.
problem-entity-suspended = La vostra entitat està suspesa. Contacteu amb els administradors del registre.
problem-email = Escriviu una adreça electrònica, com ara nom@example.org.
problem-email-taken = Ja hi ha un compte amb l'adreça { $email }.
problem-unknown-user = No hi ha cap compte amb l'adreça { $email }.
problem-password-short = La contrasenya ha de tenir almenys { $count } caràcters.
problem-password-long = La contrasenya no pot tenir més de { $count } caràcters.
problem-password-is-email = La contrasenya no pot ser l'adreça electrònica.
problem-password-differs = Les dues contrasenyes no són iguals.
problem-current-password = La contrasenya actual no és correcta.
problem-too-long = Feu servir 200 caràcters com a màxim.
problem-too-long-text = Feu servir 4.000 caràcters com a màxim.
problem-entity-needed = Un gestor o un catalogador ha de pertànyer a una entitat.
problem-entity-not-admitted = Aquesta entitat no ha estat aprovada.
problem-cannot-enter = No s'envien enllaços a un compte desactivat o d'una entitat suspesa.
problem-own-account = No podeu desactivar el vostre compte ni canviar-vos el rol. Demaneu-ho a un altre gestor.
problem-last-admin = No es pot treure l'últim administrador. Nomeneu-ne primer un altre.

## Mail

mail-invitation = Invitació a l'RNOD
    .staff = Us conviden a treballar a l'RNOD per a { $entity }, amb el rol de { $role }. Per acceptar, trieu la contrasenya:
    .admin = Us conviden a l'RNOD, amb el rol de { $role }. Per acceptar, trieu la contrasenya:
    .closing = L'enllaç serveix un sol cop i dura 7 dies. Si no esperàveu aquesta invitació, ignoreu-la.
mail-reset = Contrasenya nova per a l'RNOD
    .body = S'ha demanat una contrasenya nova per al vostre compte. Trieu-la aquí:
    .closing = L'enllaç serveix un sol cop i dura una hora. Si no ho heu demanat, ignoreu aquest missatge: la contrasenya no canvia.
mail-password-changed = S'ha canviat la vostra contrasenya de l'RNOD
    .body = S'acaba de canviar la contrasenya del vostre compte. Si no ho sabíeu, demaneu-ne ara una de nova i aviseu els administradors del registre:
