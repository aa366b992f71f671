lot-kind-upload = Fitxer
lot-kind-harvest = Recol·lecció
lot-kind-batch = Edició en lot
lot-state-receiving = S'està rebent
lot-state-reading = S'està llegint
lot-state-previewed = Pendent d'aplicar
lot-state-applying = S'està aplicant
lot-state-applied = Aplicat
lot-state-stopped = Aturat
lot-state-undoing = S'està desfent
lot-state-undone = Desfet
lot-state-cancelled = Cancel·lat
lot-state-failed = No s'ha pogut llegir
lot-state-expired = Caducat
lot-outcome-new = Nou
    .list = Nous
lot-outcome-updated = Actualitzat
    .list = Actualitzats
lot-outcome-unchanged = Sense canvis
    .list = Sense canvis
lot-outcome-withdrawn = Retirat
    .list = Retirats
lot-outcome-rejected = Rebutjat
    .list = Rebutjats
lot-outcome-absent = Res a retirar
    .list = Res a retirar
lot-outcome-skipped = Omès
    .list = Omesos
lot-held-back = No van a Europeana
lot-position = Posició
lot-result = Resultat
lot-severity = Gravetat
lot-code = Codi
lot-finding = Incidència
lot-error = Error
lot-warning = Avís

## Refusals

lot-needs-file = Trieu un fitxer o enganxeu els registres al quadre de text.
lot-not-now = Això no és possible amb el lot en aquest estat: { $state }.
lot-unknown = No hi ha cap lot amb el número { $number }.
lot-preview-changed = Mentrestant algú ha canviat les opcions d'aquest lot. Mireu la nova previsualització abans d'aplicar-lo.
lot-server-failed = El servidor no ha pogut llegir el lot. No és culpa del fitxer: torneu-lo a llegir o aviseu l'administració.
batch-needs-records = No heu triat cap registre.
batch-needs-change = Trieu almenys un canvi.

## Findings

finding-duplicate-id = El registre a la posició { $detail } d'aquest lot ja té aquest número. Doneu a cada registre un número propi.
    .title = Número repetit
finding-nothing-to-withdraw = Ve marcat com a esborrat, però no és al registre o ja s'ha retirat.
    .title = Res a retirar
finding-withdrawn-by-hand = Es va retirar a mà i continua així. Per recuperar-lo, obriu-ne l'historial.
    .title = Retirat a mà
finding-restored = Un lot l'havia retirat i torna a ser visible.
    .title = Recuperat
finding-overwrites-edit = Aquest camp es va editar a mà, i el lot substitueix aquesta edició.
    .title = Substitueix una edició manual
finding-edit-kept = Aquest camp es va editar a mà, i l'edició es manté.
    .title = Edició manual mantinguda
finding-changed-since-preview = El registre va canviar després de la previsualització, i el lot no l'ha tocat. Torneu-lo a enviar si encara el voleu canviar.
    .title = Ha canviat després de la previsualització
finding-not-undone = El registre es va modificar després d'aquest lot, i es queda tal com és.
    .title = No desfet: modificat després
finding-not-own-record = El registre { $detail } no és d'aquesta entitat. Editeu una entitat cada vegada.
    .title = D'una altra entitat

## Jobs

job-read-lot = Llegeix un lot
job-apply-lot = Aplica un lot
job-undo-lot = Desfés un lot
job-purge-lot = Esborra els fitxers d'un lot
job-expire-lots = Tanca els lots mai aplicats

## Options

lot-unknown-option = «{ $value }» no és cap de les opcions.
lot-bad-link-template = «{ $value }» no serveix de plantilla: escriviu una adreça http(s) amb {"{001}"} al lloc del número del registre.
batch-bad-link = «{ $value }» no és l'inici d'una adreça web (http:// o https://).
batch-needs-both-links = Indiqueu l'inici antic i el nou.

## Mail

lot-mail-subject = Lot { $number }: { $state }
lot-mail-body = La feina amb el lot { $number } ha acabat. Estat: { $state }. Mireu-ne el resultat aquí:
