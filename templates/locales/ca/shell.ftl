site-name = Registre Nacional d'Objectes Digitals
site-purpose = El que les biblioteques han digitalitzat o digitalitzaran, en un sol lloc.
skip-to-content = Vés al contingut
count = { $count }
actions = Accions
save = Desa
cancel = Cancel·la
no-choice = Sense tria
form-problems = Hi ha coses per corregir
show-passwords = Mostra el que escric
pager = Pàgines
pager-previous = Anterior
pager-next = Següent
difference-field = Camp
difference-before = Abans
difference-after = Després
no-thumbnail = Sense miniatura

## Navigation

nav-main = Principal
nav-home = Pàgina d'inici
nav-search = Cerca
nav-partners = Socis
nav-figures = Xifres
nav-join = Adhesió
nav-sign-in = Entra
nav-sign-out = Surt
nav-account = Compte
nav-contact = Contacte
nav-members = Àrea de treball
nav-all-entities = Totes les entitats
nav-acting = En nom de { $entity }
nav-records = Registres
nav-new-record = Registre nou
nav-lots = Lots
nav-check = Comprova
nav-quality = Qualitat
nav-export = Exporta
nav-harvests = Recol·leccions
nav-entity = Entitat
nav-tokens = API
nav-admin = Administració
nav-entities = Entitats
nav-users = Usuaris
nav-all-quality = Qualitat general
nav-audit = Auditoria
nav-jobs = Tasques
nav-settings = Configuració

## Errors

error-not-found = No s'ha trobat la pàgina
    .advice = Comproveu l'adreça o cerqueu al registre el que necessiteu.
error-gone = Registre retirat
    .advice = L'entitat responsable ha retirat aquest registre.
error-forbidden = Sense permís
    .advice = El vostre compte no ho pot fer, o la pàgina feia massa temps que era oberta. Torneu enrere, actualitzeu-la i proveu-ho de nou.
error-no-entity = Trieu una entitat
    .advice = Obriu la pàgina de l'entitat i trieu treballar en nom seu.
error-refused = No ha estat possible
    .advice = No s'ha canviat res. Podeu tornar enrere i provar-ho de nou.
error-bad-request = Petició no vàlida
    .advice = L'adreça o el formulari no és el que espera aquesta pàgina.
error-too-many = Massa intents
    .advice = No s'ha canviat res. Espereu, torneu enrere i proveu-ho de nou.
error-unavailable = Servei no disponible
    .advice = El servidor no ha pogut fer servir la base de dades o el disc. Torneu enrere i proveu-ho d'aquí a un moment.
error-disk-full = El disc del servidor és ple
    .advice = No s'ha desat res. Aviseu l'administració del registre; quan hi hagi espai, torneu enrere i proveu-ho de nou.
unsent = El formulari encara no s'ha enviat
    .sign-in = La sessió s'ha acabat, però el que heu escrit no s'ha perdut. Torneu a entrar per enviar-ho.
    .ready = Es va obrir en una sessió anterior. El que heu escrit no s'ha perdut.
    .send = Envia el formulari
error-limit = El límit és de { $most } en { $window } min, i es renova d'aquí a { $wait } min.
error-busy = Hi ha massa persones entrant alhora.
error-cut-short = L'enviament s'ha interromput abans d'acabar.
error-form-too-large = Un formulari no pot passar d'1 MiB.
error-upload-too-large = Un enviament no pot passar de { $count } MiB.
error-too-many-files = Envieu fins a { $count } fitxers alhora, o ajunteu-los en un ZIP.
error-unreadable-form = La petició té un valor que no es pot llegir ({ $detail }).
error-unknown-entity = No hi ha cap entitat amb el codi «{ $code }».

## Jobs

jobs-intro = Feina que el servidor fa en segon pla. El que falla es repeteix unes quantes vegades; després us espera aquí.
jobs-kind = Tasca
jobs-state = Estat
jobs-last-error = Darrer error
jobs-failed = { $count ->
    [one] Ha fallat { $count } vegada
   *[other] Ha fallat { $count } vegades
    }
jobs-running = En curs
jobs-waiting = Prevista per a { $time }
jobs-retry = Executa-la ara
jobs-retried = La tasca s'executarà ara.
job-restamp = Actualitza els registres d'una entitat
