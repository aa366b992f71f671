yes = Sí
no = No
records-count = { $count ->
    [one] { $count } registre
   *[other] { $count } registres
    }

## Value lists

profile-rnod = RNOD (UNIMARC)
profile-mdc = MDC (Dublin Core)
resource-type-book = Llibre
resource-type-serial = Publicació periòdica
resource-type-image = Iconografia
resource-type-map = Cartografia
resource-type-score = Música (partitures)
resource-type-music = Música (enregistraments sonors)
resource-type-sound = Enregistraments sonors no musicals
resource-type-video = Material de projecció i vídeo / Multimèdia
resource-type-object = Objecte
level-item = Objectes individuals
level-collection = Col·leccions
rights-undefined = No definit
rights-free = Lliure
rights-restricted = Condicionat
rights-paid = De pagament
rights-internal = Intern
object-type-digitised = Digitalitzat
object-type-born-digital = Nascut digital
object-type-intention = Intenció de digitalització
author-kind-person = Persona
author-kind-body = Entitat
author-kind-meeting = Congrés
author-kind-family = Família
author-role-main = Autor principal
author-role-co-author = Coautor
author-role-secondary = Autor secundari

## Why a record does not go to Europeana

hold-entity = L'entitat no està aprovada
hold-internal = Els drets d'accés són «Intern»
hold-intention = És una intenció de digitalització
hold-not-flagged = «Exporta a Europeana» és No
hold-no-language = És un text sense llengua indicada

## Rights statements

statement-pdm = Marca de Domini Públic
    .hint = Els drets d'autor han caducat; tothom pot fer servir l'obra.
statement-cc0 = CC0
    .hint = El titular renuncia a tots els drets.
statement-by = CC BY
    .hint = Qualsevol ús, citant l'autor.
statement-by-sa = CC BY-SA
    .hint = Qualsevol ús, citant l'autor i compartint amb la mateixa llicència.
statement-by-nd = CC BY-ND
    .hint = Ús sense canvis, citant l'autor.
statement-by-nc = CC BY-NC
    .hint = Ús no comercial, citant l'autor.
statement-by-nc-sa = CC BY-NC-SA
    .hint = Ús no comercial, citant l'autor i compartint amb la mateixa llicència.
statement-by-nc-nd = CC BY-NC-ND
    .hint = Ús no comercial i sense canvis, citant l'autor.
statement-noc-nc = Sense drets d'autor: només ús no comercial
    .hint = Domini públic, però el contracte de digitalització en limita l'ús comercial.
statement-noc-oklr = Sense drets d'autor: altres restriccions legals
    .hint = Domini públic, però una altra llei en limita l'ús.
statement-inc-edu = Protegit: ús educatiu permès
    .hint = Té drets d'autor; el titular n'autoritza l'ús en l'ensenyament.
statement-inc-ow-eu = Protegit: obra òrfena a la UE
    .hint = Registrada com a obra òrfena, després de cercar-ne el titular.
statement-inc = Protegit per drets d'autor
    .hint = Qualsevol reutilització necessita autorització.
statement-cne = Drets d'autor no avaluats
    .hint = Encara no s'ha determinat la situació de l'obra.

## Findings

finding-missing-title = Falta el títol. Afegiu-lo i torneu a enviar el registre.
    .title = Sense títol
finding-too-many-values = Aquest camp té { $detail } valors diferents, i el límit és de 2.000.
    .title = Massa valors
finding-too-many-codes = Aquest camp té { $detail } llengües o països, i el límit és de 100.
    .title = Massa llengües o països
finding-record-too-large = El text del registre supera el límit d'1 MiB.
    .title = Registre massa gran
finding-missing-link = Falta un enllaç: indiqueu «Veure a l'origen», «Més informació» o «Còpia digital», o registreu-lo com a intenció de digitalització. En un lot, una plantilla d'enllaç serveix per a tots.
    .title = Sense enllaç
finding-missing-provider = El registre no diu quina institució el proporciona. Indiqueu el nom de l'entitat (--entity).
    .title = Sense proveïdor
finding-missing-id = Sense número d'origen: si el corregiu i el torneu a enviar, es crearà un altre registre.
    .title = Sense número d'origen
finding-missing-year = No s'ha trobat l'any de publicació.
    .title = Sense any
finding-missing-language = Falta la llengua, i Europeana no accepta textos sense llengua.
    .title = Sense llengua
finding-missing-thumbnail = Sense miniatura: es mostrarà la imatge «No preview RNOD».
    .title = Sense miniatura
finding-bad-link = «{ $detail }» no és una adreça web vàlida (http:// o https://) i no s'ha desat.
    .title = Enllaç no vàlid
finding-link-repaired = L'enllaç s'ha corregit a { $detail }
    .title = Enllaç corregit
finding-copy-is-web-page = La còpia digital ha d'apuntar directament a un fitxer (PDF, JPEG…). Una pàgina web va a «Veure a l'origen».
    .title = La còpia digital és una pàgina web
finding-bad-check-digit = El dígit de control de { $detail } no quadra. Compareu-lo amb l'exemplar; si està imprès així, es pot quedar.
    .title = Dígit de control erroni
finding-unknown-value = «{ $detail }» no és un valor reconegut en aquest camp i s'ha ignorat.
    .title = Valor no reconegut
finding-other-entity = El registre indica l'entitat «{ $detail }», però pertany a qui l'envia.
    .title = Indica una altra entitat
