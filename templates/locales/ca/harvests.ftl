harvest-intro = Si el vostre catàleg o repositori té un servei OAI-PMH, l'RNOD pot anar-hi a buscar els registres i seguir-ne els canvis.
harvest-none = Encara no hi ha cap font.
harvest-add = Afegeix una font
harvest-source = Font
harvest-address = Adreça OAI-PMH
    .hint = A Koha acaba en /cgi-bin/koha/oai.pl; a CONTENTdm, en /oai/oai.php; a DSpace, en /oai/request.
harvest-look = Consulta la font
harvest-look-again = Actualitza la mostra
harvest-what = Què cal recol·lectar
harvest-set = Conjunt
harvest-all-sets = Tots els registres
harvest-format = Format
    .hint = L'UNIMARC, el MARC 21, l'EDM i l'ESE aporten més informació que el Dublin Core.
harvest-vocabulary-unimarc = UNIMARC
harvest-vocabulary-marc = MARC XML
harvest-vocabulary-edm = EDM (Europeana)
harvest-vocabulary-ese = ESE (Europeana)
harvest-vocabulary-qdc = Dublin Core qualificat
harvest-vocabulary-dc = Dublin Core simple
harvest-sample = Com arribarien els primers registres
harvest-sample-empty = L'inici d'aquesta llista no té cap registre actiu.
harvest-sample-goes = Va a Europeana
harvest-sample-held = Acceptat, sense anar a Europeana
harvest-sample-rejected = Rebutjat
harvest-when = Quan i com
harvest-options = Opcions dels lots
harvest-name = Nom
    .hint = Identifica la font i els seus lots.
harvest-schedule = Freqüència
harvest-schedule-manual = Només quan es demani
harvest-schedule-daily = Cada dia
harvest-schedule-weekly = Cada setmana
harvest-review = Revisa cada lot abans d'aplicar-lo
    .hint = Sense revisió, el lot s'aplica de seguida i es pot desfer.
harvest-lots = Lots
harvest-lots-applied = S'apliquen automàticament
harvest-lots-reviewed = Queden pendents de revisió
harvest-save-and-run = Desa i recol·lecta ara
harvest-edit = Modifica
    .title = Canvia la font
harvest-edit-note = Si canvieu les opcions dels lots, la propera recol·lecció demana tots els registres, perquè arribin a tots.
harvest-remove = Elimina la font
    .hint = Els registres i els lots ja recol·lectats es queden.
    .confirm = Voleu eliminar aquesta font?
harvest-run = Recol·lecta ara
harvest-resume = Reprèn
harvest-everything = Torna a recol·lectar-ho tot
harvest-stop = Atura
harvest-refresh = Actualitza la pàgina
harvest-next = Propera recol·lecció
harvest-last = Darrera recol·lecció
harvest-never = Mai
harvest-runs = Recol·leccions
harvest-started = Inici
harvest-since = Canvis des del { $date }
harvest-result = Resultat
harvest-lot = Lot { $number }
harvest-nothing-new = Res de nou
harvest-awaits-review = L'últim lot espera la revisió. Fins que no s'apliqui o es cancel·li, no hi ha recol·leccions programades.
    .remedy = Revisa el lot
harvest-so-far = { $count ->
    [one] { $count } registre rebut fins ara.
   *[other] { $count } registres rebuts fins ara.
    }
harvest-state-fetching = Recol·lectant
harvest-state-stopped = Interrompuda
harvest-state-fetched = Acabada
harvest-added = La font s'ha desat i la recol·lecció ha començat.
harvest-changed = La font s'ha modificat.
harvest-removed = La font s'ha eliminat.
harvest-resumes = No s'ha modificat cap registre. Les pàgines ja rebudes es conserven, i la propera recol·lecció continua a partir d'aquí.
harvest-mail-subject = La recol·lecció de «{ $name }» ha fallat
harvest-mail-body = La recol·lecció de «{ $name }» s'ha aturat abans d'acabar.
job-harvest = Recol·lectar una font
job-schedule-harvests = Iniciar les recol·leccions programades
audit-harvest-added = Font de recol·lecció afegida
audit-harvest-changed = Font de recol·lecció modificada
audit-harvest-removed = Font de recol·lecció eliminada

## Failures

harvest-bad-address = Indiqueu l'adreça completa del servei, començant per http:// o https://.
harvest-no-format = La font no ofereix Dublin Core, MARC XML, ESE ni EDM.
harvest-stopped-by-hand = La recol·lecció s'ha aturat a petició.
harvest-failed-private = { $detail } és una adreça privada o local. Només es pot fer servir si l'administració del registre la indica a RNOD_ALLOW_HOSTS.
harvest-failed-timeout = La font no ha respost a temps.
harvest-failed-connection = No s'ha pogut comunicar amb la font ({ $detail }).
harvest-failed-status = La font ha respost amb l'error HTTP { $detail }.
harvest-failed-cut-short = La resposta de la font s'ha tallat abans d'acabar.
harvest-failed-web-page = L'adreça retorna una pàgina web (HTML), i no un servei OAI-PMH. Comproveu-la amb qui gestiona el catàleg.
harvest-failed-not-oai = La resposta de la font no és OAI-PMH.
harvest-failed-response-too-large = Una resposta de la font supera el límit de 64 MiB.
harvest-failed-format = La font no ofereix aquest format (cannotDisseminateFormat).
harvest-failed-oai = La font ha rebutjat la petició ({ $detail }).
harvest-failed-set = La font no té el conjunt «{ $detail }». Potser s'ha eliminat o ha canviat de nom.
harvest-failed-token-repeats = La font repeteix un resumptionToken, de manera que la llista no s'acabaria mai. Aviseu qui la gestiona.
harvest-failed-too-long = La llista supera el límit de { $pages } pàgines o { $size } MiB. Recol·lecteu un conjunt cada vegada.
harvest-failed-here = El registre ha tingut una fallada interna durant la recol·lecció.
harvest-failed-no-certificates = El servidor del registre no té certificats arrel, necessaris per a una adreça https. L'administració els ha d'instal·lar (el paquet ca-certificates).
harvest-interrupted = L'ordre s'ha interromput.

## Records that a source no longer lists

harvest-vanished = Registres que han desaparegut de la font
    .hint = Si la font només s'està reconstruint, deixeu-los: aquesta llista es buida quan tornen. No es retira res fins que no apliqueu el lot, i un registre que torna a la font es recupera.
harvest-vanished-count = { $count ->
    [one] { $count } registre encara és públic aquí, però ja no consta a la font.
   *[other] { $count } registres encara són públics aquí, però ja no consten a la font.
    }
    .remedy = Mostra quins són i retira'ls
harvest-vanished-none = No ha desaparegut cap registre de la font.
harvest-vanished-withdraw = Prepara'n la retirada
harvest-vanished-not-now = Espereu que acabi la recol·lecció d'aquesta font.

## Findings

finding-short-list = La llista de la font s'ha acabat abans del total anunciat ({ $detail } registres). El que ha arribat s'aprofita, i la propera recol·lecció torna a demanar des de la mateixa data.
    .title = Llista incompleta
finding-still-listed = Aquesta font l'ha eliminat, però es queda, perquè encara consta a «{ $detail }».
    .title = Encara consta en una altra font
finding-identifier-renamed = La font l'anomenava { $detail }. El registre desat pren l'identificador nou.
    .title = Identificador canviat
finding-maybe-renamed = Té el títol i la pàgina del registre recol·lectat com a { $detail }. Si la font ha canviat els identificadors, desfeu aquest lot i torneu a recol·lectar-ho tot: així els registres s'actualitzen, i no es dupliquen.
    .title = Potser un registre conegut amb un identificador nou
finding-vanished = El registre { $detail } ja no consta a la font, però encara és públic aquí.
    .title = Ha desaparegut de la font
