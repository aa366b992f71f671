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
    .one = No va a Europeana:
lot-position = Posició
lot-result = Resultat
lot-severity = Gravetat
lot-code = Codi
lot-finding = Incidència
lot-error = Error
lot-warning = Avís

## Refusals

lot-needs-file = Trieu un fitxer o enganxeu els registres al quadre de text.
lot-choose-again = Torneu a triar el fitxer: el navegador no el conserva.
lot-over-quota = Els lots d'aquesta entitat ja ocupen tot l'espai que li pertoca ({ $count } MiB). A «Lots», cancel·leu els que esperen ser aplicats, o demaneu més espai als administradors.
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

## Pages

lot = Lot
lot-number = Lot { $number }
lot-read = Llegits
lot-read-count = { $count ->
    [one] { $count } registre llegit
   *[other] { $count } registres llegits
    }
lots-none = Encara no hi ha lots. Envieu l'exportació del vostre catàleg o un full de càlcul.
lot-new = Envia un lot
    .intro = Primer veureu què faria el lot. No canvia res fins que l'apliqueu, i després el podeu desfer.
lot-files = Fitxers
    .hint = UNIMARC o MARC 21 (ISO 2709, XML o text), Dublin Core, ESE, EDM, Excel, ODS o CSV; un o més, també en ZIP. El format i la codificació es detecten sols.
lot-paste = O enganxeu els registres
lot-pasted = Registres en text
    .hint = Tal com surten a la vista UNIMARC del catàleg o a MarcEdit, un camp per línia.
lot-pasted-name = Text enganxat
lot-send = Envia i previsualitza
lot-sending = S'està enviant…
lot-no-system = Sense sistema de gestió?
    .advice = Ompliu la nostra plantilla de full de càlcul, una fila per registre, i envieu-la aquí.
lot-options = Opcions del lot
    .hint = Valen per als registres que no porten el seu propi valor. «Sense tria» manté el que ja hi ha desat; els registres nous reben els valors per defecte.
lot-more-options = Més opcions
lot-statement-hint = Sense declaració, «Lliure» arriba a Europeana com a «In Copyright» (protegit per drets d'autor).
lot-override = Imposa aquestes tries a les dels registres
    .hint = Ignora el camp 958. Un registre «Intern» sempre continua intern.
lot-link-template = Plantilla d'enllaç
    .hint = Per a registres sense enllaç. Per exemple, https://opac.example.org/record/{"{001}"}, on {"{001}"} és el número del registre.
lot-language = Llengua, quan falta
lot-resource-type = Tipus de recurs, on falti
lot-cataloguing-language = Llengua de catalogació, on falti
lot-iiif = Aquest servidor CONTENTdm ofereix IIIF
    .hint = Les imatges reben un manifest i la imatge sencera, que Europeana mostra i valora.
lot-column-lines = Columnes que cal llegir com un camp
    .hint = Una per línia, com ara Denominação=title. També les podeu triar després, a la previsualització.
lot-bad-column = «{ $value }» no serveix: escriviu la capçalera, el signe = i el nom d'un camp, com ara Denominação=title.
lot-sample-link = Proveu un dels enllaços
lot-encoding = Codificació
lot-detect = Detecta
lot-thumbnail-form = Miniatures de CONTENTdm
lot-thumbnail-form-cgi-bin = Versions 4 i 5 (/cgi-bin/)
lot-thumbnail-form-utils = Versió 6 (/utils/)
lot-thumbnail-form-digital = Versió actual (/digital/)
lot-keep-edits = Mantén les edicions fetes a mà
    .hint = Els camps corregits aquí al registre es queden com són; els altres s'actualitzen.
lot-running = Podeu sortir d'aquesta pàgina. Si triga, us avisarem per correu quan acabi.
lot-preview = Previsualització: encara no s'ha canviat res.
    .writes = { $count ->
        [0] El lot no crea, canvia ni retira cap registre.
        [one] Aplicar el lot crea, canvia o retira { $count } registre.
       *[other] Aplicar el lot crea, canvia o retira { $count } registres.
        }
    .expires = Caduca el { $date }.
lot-overwrites = { $count ->
    [one] Aquest lot substitueix edicions fetes a mà en { $count } registre.
   *[other] Aquest lot substitueix edicions fetes a mà en { $count } registres.
    }
lot-no-links = { $count ->
    [one] { $count } registre no té enllaç.
   *[other] { $count } registres no tenen enllaç.
    }
    .remedy = Indiqueu una plantilla d'enllaç, o marqueu-los com a intencions de digitalització.
lot-unknown-columns = Columnes no reconegudes: { $names }.
    .remedy = Digueu a quins camps corresponen.
lot-columns = Columnes del full de càlcul
lot-read-again = Actualitza la previsualització
    .hint = Canvieu el que calgui: el lot es torna a llegir sense haver-lo de tornar a enviar.
lot-try-again = Torna a provar de llegir-lo
lot-is-applied = El lot s'ha aplicat. Si alguna cosa ha anat malament, el podeu desfer.
lot-changed-since-preview = { $count ->
    [one] { $count } registre ha canviat després de la previsualització, i s'ha omès.
   *[other] { $count } registres han canviat després de la previsualització, i s'han omès.
    }
lot-is-stopped = El lot s'ha cancel·lat a mig fer. A sota hi ha la part que s'havia aplicat, i que podeu desfer.
lot-is-undone = El lot s'ha desfet: els registres que va crear s'han retirat i els que va canviar s'han restablert. A sota hi ha el que havia fet.
lot-not-undone = { $count ->
    [one] { $count } registre s'ha canviat després d'aquest lot, i queda com està.
   *[other] { $count } registres s'han canviat després d'aquest lot, i queden com estan.
    }
lot-is-cancelled = El lot s'ha cancel·lat. No s'ha canviat cap registre.
lot-is-expired = El lot no es va aplicar mai i ha caducat. No s'ha canviat cap registre.
lot-apply = Aplica el lot
lot-cancel = Cancel·la el lot
lot-undo = Desfés el lot
    .confirm = Voleu retirar els registres que ha creat aquest lot i restaurar els que ha canviat?
lot-see-records = Mostra els registres
lot-edit-records = Edita'ls en lot
lot-findings = Incidències
    .none = Res a assenyalar.
    .download = Baixa les incidències (CSV)
    .rejected = Baixa els rebutjats, per corregir-los
lot-duplicates-all = Mostra'ls tots ({ $count })
lot-as-read = Com s'ha llegit
lot-format = Format
lot-accents = Els accents són correctes?
    .remedy = Llegeix amb una altra codificació
lot-going = { $count ->
    [0] Cap registre d'aquest lot no va a Europeana.
    [one] { $count } registre d'aquest lot va a Europeana.
   *[other] { $count } registres d'aquest lot van a Europeana.
    }
lot-flag-them = Canvia «Exporta a Europeana» a les opcions del lot
lot-tiers-estimated = Nivells estimats, sense comprovar els enllaços.
finding-possible-duplicate = Una altra entitat ja ha digitalitzat aquesta edició, o té intenció de fer-ho.
    .title = Ja registrat per una altra entitat

## Batch edit

batch-intro = { $count ->
    [one] Heu triat { $count } registre. Veureu el resultat abans d'aplicar-lo, i després el podreu desfer.
   *[other] Heu triat { $count } registres. Veureu el resultat abans d'aplicar-lo, i després el podreu desfer.
    }
batch-fields = Camps per canviar
batch-changes = Canvis
batch-keep = No ho canviïs
batch-no-statement = Sense declaració
batch-keep-languages = Dona aquestes llengües només als registres que no en tenen cap
batch-links = Canvi de servidor
    .hint = Substitueix l'inici de tots els enllaços que comencen així.
batch-old-links = Inici antic
batch-new-links = Inici nou
batch-withdraw = Retira els registres
    .hint = Deixen de sortir a la cerca i a Europeana. Els altres canvis s'ignoren.
batch-preview = Previsualitza
