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
problem-password-guessable = Aquesta contrasenya és de les més usades, o segueix un patró fàcil d'endevinar. Proveu tres o quatre paraules sense relació.
problem-code = El codi no és correcte, o ja s'ha fet servir. Espereu el següent i comproveu que l'hora del mòbil sigui correcta.
problem-code-late = Ha passat massa temps des de la contrasenya. Torneu-la a escriure.
problem-password-differs = Les dues contrasenyes no són iguals.
problem-current-password = La contrasenya actual no és correcta.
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
mail-two-step = Accés en dos passos a l'RNOD
    .two-step-on = S'acaba d'activar l'accés en dos passos al vostre compte.
    .two-step-off = S'acaba de desactivar l'accés en dos passos al vostre compte.
    .recovered = S'acaba de fer servir un codi de recuperació per entrar al vostre compte. Codis sense usar: { $count }.
    .closing = Si no en sabíeu res, aviseu de seguida els administradors del registre i demaneu una contrasenya nova:
mail-password-changed = S'ha canviat la vostra contrasenya de l'RNOD
    .body = S'acaba de canviar la contrasenya del vostre compte. Si no ho sabíeu, demaneu-ne ara una de nova i aviseu els administradors del registre:

## Links and passwords

reset = Restablir la contrasenya
    .intro = Indiqueu l'adreça del vostre compte i rebreu un enllaç per triar-ne una de nova.
    .send = Envia l'enllaç
reset-sent = Mireu el correu
    .body = Si aquesta adreça té un compte, hi arribarà un enllaç que dura una hora. Si no arriba, mireu la carpeta de correu brossa.
dead-link = Aquest enllaç ja no funciona
    .body = Ja s'ha fet servir, ha caducat o s'ha tallat en copiar-lo. Feu servir el missatge més recent que heu rebut o demaneu un enllaç nou.
entrance-setup = Crear el primer administrador
    .intro = Aquest registre encara no té administrador. Aquest compte podrà admetre entitats i convidar altres persones.
entrance-invitation = Acceptar la invitació
    .intro = Trieu la contrasenya amb què entrareu a l'RNOD.
entrance-reset = Triar una contrasenya nova
    .intro = Es tancaran les sessions obertes amb l'anterior.
entrance-enter = Desa i entra
entrance-done = S'ha desat la contrasenya i heu iniciat la sessió.
pass-on = Feu arribar aquest enllaç
    .body = Fet, però aquest registre no té servidor de correu. Copieu l'enllaç i envieu-lo només a { $email }: serveix un sol cop, per triar la contrasenya, i no es tornarà a mostrar.
    .continue = Continua

## One's own account

account = El meu compte
account-preferences = Nom i llengua
account-language = Llengua
    .hint = De les pàgines i dels missatges que rebeu.
account-saved = S'han desat els canvis.
account-password = Canvia la contrasenya
    .current = Contrasenya actual
    .done = S'ha canviat la contrasenya i s'han tancat les altres sessions.
account-sessions = Sessions obertes
    .started = Inici
    .seen = Darrera activitat
    .current = Aquesta sessió
    .end = Tanca les altres sessions
    .done = S'han tancat les altres sessions.

## Two-step sign-in

two-step = Accés en dos passos
    .on = Activat
    .off = Desactivat
    .intro = A més de la contrasenya, es demana un codi del vostre mòbil. Així, qui la descobreixi no podrà entrar. Es recomana als gestors i als administradors.
    .set-up = Configura'l
    .manage = Gestiona'l
    .already = L'accés en dos passos ja està activat en aquest compte.
    .own = Per desactivar-lo al vostre compte, aneu a «El meu compte».
two-step-scan = 1. Afegiu el compte a l'aplicació
    .intro = Escanegeu aquesta imatge amb una aplicació d'autenticació, com ara FreeOTP, Google Authenticator o Microsoft Authenticator.
    .picture = Codi QR amb la clau
    .key = O bé escriviu aquesta clau a l'aplicació:
two-step-confirm = 2. Confirmeu-ho
    .send = Activa'l
two-step-off = Desactiva l'accés en dos passos
    .intro = Per canviar de mòbil o obtenir codis de recuperació nous, desactiveu-lo i torneu-lo a configurar.
    .codes-left = Codis de recuperació sense usar: { $count }.
    .done = S'ha desactivat l'accés en dos passos.
two-step-required = Obligatòria per a
    .intro = Tothom la pot activar al seu compte. La podeu fer obligatòria per als administradors, o per a tothom.
    .open = Tria per a qui és obligatòria
    .hint = Qui encara no la tingui, encara que hagi iniciat la sessió, l'haurà de configurar abans de continuar. També val per a vós.
    .done = S'ha desat la tria.
    .owed = En aquest registre l'accés en dos passos és obligatori. Configureu-lo per continuar.
two-step-required-nobody = Ningú
two-step-required-administrators = Els administradors
two-step-required-everybody = Tothom
recovery-codes = Deseu els codis de recuperació
    .intro = L'accés en dos passos està activat. Si us quedeu sense el mòbil, cadascun d'aquests codis permet entrar una vegada. Imprimiu-los o deseu-los en un lloc segur: no es tornaran a mostrar.
    .kept = Ja els he desat
code = Codi
    .hint = Les sis xifres que mostra l'aplicació.
    .or-recovery = Les sis xifres que mostra la vostra aplicació, o un codi de recuperació.
    .lost = Heu perdut el mòbil i els codis? Contacteu amb els administradors del registre.

## Users

user-name = Nom
    .hint = Tal com el veuen els companys, a l'historial dels registres.
user-new-password = Contrasenya nova
    .hint = Almenys 12 caràcters. Tres o quatre paraules sense relació van bé.
    .again = Repetiu la contrasenya nova
user-role = Rol
    .hint = Un catalogador s'ocupa dels registres i dels lots. Un gestor també porta les dades i els usuaris de l'entitat.
    .done = S'ha desat el rol. Si ha canviat, les sessions i la invitació d'aquesta persona s'han acabat.
user-state = Estat
user-created = Compte creat
user-last-sign-in = Darrera entrada
user-no-entity = Cap (administradors)
user-access = Accés
    .intro = En desactivar-la es tanquen les sessions d'aquesta persona i s'anul·la la seva invitació. La feina que ha fet es conserva.
user-disable = Desactiva
    .done = S'ha desactivat el compte.
user-enable = Reactiva
    .done = S'ha reactivat el compte.
user-invite-again = Torna a enviar la invitació
user-send-reset = Envia un enllaç per canviar la contrasenya
users-invite = Convidar una persona
    .send = Envia la invitació
users-link-sent = Fet. L'enllaç s'envia per correu a { $email }.
users-none = Encara no hi ha usuaris.
users-search = Nom o adreça
list-filter = Filtra
    .nothing = No hi ha res amb aquest filtre.
