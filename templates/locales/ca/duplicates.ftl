agreement-isbn = mateix ISBN
agreement-ismn = mateix ISMN
agreement-issn = mateix ISSN
agreement-description = mateixa descripció
match-warning = Una altra entitat té aquesta edició
    .own = La vostra entitat ja té aquesta edició
match-own = La vostra entitat ja ha registrat aquesta obra
match-own-intention = La vostra entitat ja ha registrat la intenció de digitalitzar aquesta obra
match-digitised = Ja digitalitzat per { $entity }
match-intended = { $entity } té la intenció de digitalitzar aquesta obra
match-dismiss = No tornis a avisar
match-dismissed = Aquest avís no tornarà a aparèixer.

## Overtaken intentions

overtaken-title = Intencions ja digitalitzades per altres
overtaken-intro = Obres que la vostra entitat vol digitalitzar i que una altra ja ha digitalitzat. Retireu la intenció, o descarteu l'avís si és una altra edició o voleu digitalitzar el vostre exemplar.
overtaken-count = { $count ->
    [one] { $count } de les vostres intencions ja l'ha digitalitzada una altra entitat
   *[other] { $count } de les vostres intencions ja les han digitalitzades altres entitats
    }
overtaken-all = Mostra-les totes
overtaken-none = Cap altra entitat no ha digitalitzat cap de les vostres intencions.
overtaken-partial = S'estan comprovant les vostres intencions. Torneu a carregar la pàgina d'aquí a un moment.

## Check before you scan

check-title = Comproveu-ho abans de digitalitzar
check-intro = Envieu la llista del que voleu digitalitzar i sabreu, obra per obra, si algú ja ho ha fet. No es desa res.
check-file = Fitxer
    .hint = Qualsevol fitxer que serveixi per a un lot: UNIMARC, MARC 21, Dublin Core, CSV, Excel o ZIP. N'hi ha prou amb un full amb les columnes Títol, Autor i Any, o ISBN.
check-format = Format de la resposta
    .xlsx = Excel (XLSX)
    .csv = CSV
    .page = En aquesta pàgina
check-submit = Comprova
check-answers = Les respostes
check-method = Es compara l'ISBN, l'ISSN o l'ISMN, o bé el títol, el primer autor i l'any. Un altre volum, any o edició, o una altra forma del títol o del nom, és una possible coincidència.
check-no-file = Trieu un fitxer.
check-file-name = comprovacio
check-deleted = El fitxer marca aquest registre com a esborrat.
check-nothing-to-compare = No té títol, ni cap ISBN, ISSN o ISMN vàlid per comparar.
check-no-year = No s'ha trobat res de semblant, però sense any ni cap ISBN, ISSN o ISMN vàlid no és segur.
check-unknown-column = La columna «{ $name }» no s'ha reconegut, i no s'ha comparat.
check-column-position = Posició
check-column-origin-id = Número d'origen
check-column-title = Títol
check-column-author = Autor
check-column-year = Any
check-column-verdict = Situació
check-column-entity = Entitat
check-column-agreement = Motiu
check-column-link = Registre
check-column-remark = Observacions
check-only-number = Sense títol, només s'ha comparat amb els registres que tenen ISBN, ISSN o ISMN.
check-too-many = La llista té més de { $count } obres. Dividiu-la, o demaneu al web la resposta en un full de càlcul.
check-results = La resposta a la vostra llista
check-column-work = Obra
check-column-found = Registres trobats
check-column-candidate = Possible coincidència
check-column-mismatch = Què és diferent
check-column-candidate-link = Enllaç a la possible coincidència
verdict-digitised = Digitalitzat
    .meaning = Ja existeix en format digital, a la vostra entitat o en una altra.
verdict-planned = Previst
    .meaning = Una entitat ha registrat la intenció de digitalitzar-lo.
verdict-possible = Possible coincidència
    .meaning = Hi ha un registre molt semblant, però alguna cosa és diferent: el volum, l'any, l'edició, o la forma del títol o del nom. Mireu-lo abans de digitalitzar.
verdict-free = Lliure
    .meaning = Ningú no l'ha registrat. Envieu la llista com a lot d'intencions, perquè els altres ho sàpiguen.
verdict-unchecked = No comprovat
    .meaning = No s'ha pogut llegir la fila, o diu massa poc per donar l'obra per lliure.

## What differs in a possible match

possible-match = { $title } ({ $entity })
    .intention = { $title } (intenció de { $entity })
mismatch = { $aspect }: { $asked } a la vostra llista, { $registered } al registre
    .said = «{ $value }»
    .unsaid = no consta
aspect-title = Títol
aspect-volume = Volum
aspect-author = Autor
aspect-year = Any
aspect-edition = Edició
aspect-series = Número a la col·lecció o al conjunt
aspect-number = Número normalitzat
aspect-publisher = Editor
aspect-type = Tipus de recurs
