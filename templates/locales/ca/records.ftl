## The form

form-edit = Edita el registre { $number }
form-save-and-add = Desa i crea'n un altre
form-add = Afegeix
form-remove = Treu
form-move-article = Posposa l'article inicial
form-refresh = Actualitza sense desar
form-preview = Previsualització
form-required-legend = * obligatori
form-number-to-come = s'assigna en desar
form-previous = Registre anterior:
form-copy-of = Còpia del registre { $number }, sense el número d'origen ni els enllaços. No es crea fins que la deseu.
form-further = Tipus de nom i autoritat
form-like = A partir del registre { $number }, sense els seus números, enllaços ni topogràfics. No es crea fins que el deseu.
option-by-function = Automàtica
option-choose = Trieu…
option-none = Sense indicació
no-preview = No preview RNOD
two-sentences = { $first } { $second }
remark-article = El títol comença amb un article; el manual prefereix «{ $title }».
conflict = Algú ha modificat aquest registre mentrestant
    .advice = No s'ha desat res. Compareu les dues versions. El formulari conserva el que heu escrit i ja porta els canvis de l'altra persona als camps que no heu tocat: reviseu-lo i torneu a desar.
    .withdrawn = El registre s'ha retirat i no s'ha desat res. El que heu escrit és a sota: restaureu el registre des de l'historial i torneu a desar.
    .history = Vegeu l'historial (s'obre en una altra pestanya)
    .stored = Versió desada
    .typed = La vostra versió

## Templates

templates = Plantilles
template-start = Comença amb una plantilla:
template-name = Nom de la plantilla
    .hint = Desa el que hi ha al formulari, sense números, enllaços ni topogràfics, per a tot l'equip. Un nom repetit substitueix la plantilla anterior.
template-keep = Desa com a plantilla
template-kept = S'ha desat la plantilla «{ $name }». El registre, encara no.
template-in-use = Emplenat amb la plantilla «{ $name }».
template-forget = Esborra
    .question = Voleu esborrar la plantilla «{ $name }»?
template-forgotten = S'ha esborrat la plantilla.
template-needs-name = Doneu un nom a la plantilla, de { $count } caràcters com a màxim.
template-too-many = Una entitat pot tenir { $count } plantilles. Esborreu-ne una, o repetiu-ne el nom per substituir-la.

## The Memòria Digital de Catalunya form

mdc-title = Títol
    .hint = Amb el subtítol, en minúscula tret de les inicials, i l'article al final. Si hi ha títol uniforme, va aquí.
mdc-variant_title = Títol addicional
    .hint = Altres formes per les quals es buscarà, com el títol propi quan a dalt hi ha l'uniforme.
mdc-author = Autor
    .hint = «Cognoms, Nom, dates», tal com consta al CANTIC o a la LENOTI. Si són diversos, amb « ; » entremig.
mdc-note = Descripció
    .hint = De què tracta el document, redactat en català.
mdc-subject = Matèria
    .hint = Millor si és de la LEMAC. Subdivisions després de « -- »; diverses matèries, amb « ; » entremig. Les majúscules inicials es posen en desar.
mdc-publisher = Editor
    .hint = Qui ha fet l'edició digital, no l'original.
mdc-dc_issued = Data de publicació
    .hint = Quan s'ha creat el recurs digital.
mdc-contributor = Contribuïdors
    .hint = Amb la funció («Cognoms, Nom, trad.»), primer les entitats, amb « ; » entremig. En un incunable, sempre l'impressor.
mdc-dc_created = Data del document original
    .hint = Quan es va crear l'obra. L'any serveix per cercar i ordenar.
mdc-dc_type = Tipus de recurs
    .hint = Text, Image, Sound o Video.
mdc-dc_format = Format
    .hint = Un tipus MIME, com ara image/jpeg.
mdc-dc_source = Font
    .hint = L'original que s'ha digitalitzat. Trieu un model i completeu-lo amb el peu d'impremta o el topogràfic.
mdc-language = Llengua
    .hint = Una per línia. Se'n desa el codi ISO 639-2.
mdc-dc_relation = Relació
    .hint = L'adreça del registre de l'original al catàleg.
mdc-dc_coverage = Cobertura
    .hint = Els llocs o les èpoques de què tracta, amb « ; » entremig.
mdc-rights_holder = Gestió dels drets
    .hint = Escriviu només les institucions titulars, amb « ; » entremig. La frase prescrita es compon tota sola.
mdc-dc_rights = Altres condicions d'ús
    .hint = Només si la frase prescrita no és suficient o no escau.
mdc-rights_statement = Gestió dels drets (Europeana)
    .hint = Els dos primers valors són els del manual. «Drets vigents» és accés «Lliure» i arriba a Europeana com a «In Copyright».
mdc-repository = Repositori
    .hint = On s'allotja el recurs digital.
mdc-public-domain = Obra en domini públic (Public Domain Mark)
mdc-in-copyright = Obra amb drets vigents, d'accés lliure (rr-f)
offer-article = Fes servir «{ $offered }»
offer-printed = Model per a impresos
offer-manuscript = Model per a manuscrits

## Problems

problem-required = Empleneu «{ $label }».
problem-no-year = Indiqueu l'any, o marqueu «Any desconegut».
problem-no-language = Trieu la llengua. La llista també permet dir que és desconeguda o que no hi ha contingut lingüístic.
problem-no-link = Indiqueu un enllaç («Veure a l'origen», «Més informació» o «Còpia digital»), o registreu una intenció de digitalització.
problem-year = «{ $detail }» no és un any. Escriviu-ne un de sol, com 1898, ca. 1910 o [191-]; el darrer de diversos va a «Any final».
problem-end-year = L'any final no pot ser anterior a { $year }.
problem-untitled-row = { $label }: escriviu el títol, o traieu la línia.
problem-link = { $label }: «{ $detail }» no és una adreça web vàlida, que comenci per http:// o https://.
problem-media-type = { $label }: «{ $detail }» no és un tipus MIME, com ara image/jpeg o application/pdf.
problem-unknown-value = { $label }: «{ $detail }» no és un valor possible.
problem-nameless-author = Escriviu el nom de l'autor, o traieu la línia.
problem-bare-pattern = { $label }: completeu el model amb el peu d'impremta o el topogràfic.
problem-rights-disagree = { $label }: aquest valor demana que «Drets d'accés» sigui «Lliure». Canvieu un dels dos.
problem-origin-taken = El número d'origen «{ $detail }» ja és el del registre { $number }.
problem-ragged = Cadascun d'aquests controls s'ha d'enviar una vegada per fila, encara que sigui buit, o mai: { $controls }.
problem-too-many = «{ $label }» no pot tenir més de { $count } valors.

## The record's page

record-saved = Registre desat.
record-unchanged = No hi havia canvis per desar.
record-withdrawn = Registre retirat.
record-restored = Registre restaurat.
record-edit = Edita
record-copy = Copia com a nou
record-withdraw = Retira
record-bring-back = Restaura el registre
record-is-withdrawn = Aquest registre està retirat: no surt a la cerca ni a les exportacions. El podeu restaurar, amb el mateix número.
record-goes = Va a Europeana
record-held-back = No va a Europeana
record-intention = Encara no hi ha còpia digital: l'entitat té la intenció de digitalitzar aquesta obra.
record-internal = L'accés és intern: només l'entitat veu els enllaços a la còpia digital.
record-created = Registrat el { $date }.
record-changed = Modificat el { $date }.
record-authority = autoritat
record-other-parts = totes les parts
record-parts = Parts
    .all = Cerca a totes les parts
record-files = El registre en XML
record-ese = El registre en ESE
    .held = El registre en ESE, si s'exportés

## History

history = Historial
history-version = Versió { $number }
history-current = actual
history-created = creat
history-changed = modificat
history-withdrawn = retirat
history-brought-back = restaurat
history-first = El registre tal com es va crear
history-no-author = el sistema
history-lot = Lot { $number }
history-restore = Restaura la versió { $number }
history-moved-on = El registre ha canviat mentrestant. Torneu a obrir l'historial i trieu de nou.
changed-how-form = per formulari
changed-how-restore = per restauració
changed-how-lot = per importació
changed-how-batch = per edició en bloc
changed-how-undo = en desfer un lot

## What an author did

relator-010 = Adaptador
relator-030 = Arranjador
relator-040 = Artista
relator-070 = Autor
relator-075 = Autor de l'epíleg
relator-080 = Prologuista
relator-110 = Enquadernador
relator-160 = Llibreter
relator-180 = Cartògraf
relator-205 = Col·laborador
relator-212 = Comentarista
relator-220 = Compilador
relator-230 = Compositor
relator-250 = Director musical
relator-280 = Dedicatari
relator-300 = Director
relator-310 = Distribuïdor
relator-320 = Donant
relator-330 = Autor presumpte
relator-340 = Editor literari
relator-350 = Gravador
relator-390 = Antic posseïdor
relator-430 = Il·luminador
relator-440 = Il·lustrador
relator-460 = Entrevistat
relator-470 = Entrevistador
relator-480 = Llibretista
relator-510 = Litògraf
relator-520 = Lletrista
relator-545 = Músic
relator-550 = Narrador
relator-570 = Altra
relator-590 = Intèrpret
relator-600 = Fotògraf
relator-610 = Impressor
relator-630 = Productor
relator-650 = Editor comercial
relator-651 = Director de la publicació
relator-660 = Destinatari
relator-695 = Assessor científic
relator-700 = Copista
relator-705 = Escultor
relator-721 = Cantant
relator-727 = Director de tesi
relator-730 = Traductor
