facet-status = Estat
facet-type = Tipus de recurs
facet-entity = Entitat
facet-language = Llengua
facet-rights = Drets d'accés
facet-object_type = Tipus d'objecte
facet-level = Nivell de descripció
facet-year = Any
facet-content_tier = Nivell de contingut
facet-metadata_tier = Nivell de metadades
facet-problem = Per millorar
facet-lot = Lot
facet-month = Mes de registre
facet-reuse = Ho puc reutilitzar?
facet-author_heading = Autor
facet-subject_heading = Matèria
facet-publisher_name = Editor
facet-place = Lloc de publicació
facet-series = Col·lecció
facet-part_of = Forma part de
facet-parent_id = Forma part del registre amb el número d'origen
facet-whole_title = Títol
reuse-open = Sí, lliurement
reuse-conditions = Sí, amb condicions
reuse-permission = Només amb permís
reuse-unstated = No consta: pregunteu-ho a l'entitat

search-box-q = Tots els camps
search-box-title = Títol
search-box-author = Autor
search-box-subject = Matèria
search-box-publisher = Editor
search-box-identifier = Identificador
    .hint = ISBN, ISSN, ISMN, topogràfic o número
search-sort-relevance = Rellevància
search-sort-title = Títol
search-sort-year = Any, ascendent
search-sort-year-desc = Any, descendent
search-sort-newest = Registres més recents
search-sort-oldest = Registres més antics
search-sort-changed = Darrer canvi
search-view-list = Llista
search-view-thumbnails = Miniatures

search-status-going = Va a Europeana
search-status-withdrawn = Retirat
search-status-entity = Retingut: entitat no aprovada
search-status-internal = Retingut: intern
search-status-intention = Retingut: intenció
search-status-not-flagged = Retingut: no marcat per exportar
search-status-no-language = Retingut: sense llengua

search-not-ready = L'índex de cerca encara s'està actualitzant i hi faltarien registres. Torneu-ho a provar d'aquí a poc.
search-nothing-selected = No heu seleccionat cap registre. Marqueu-ne alguns a la llista o trieu tots els resultats.

search-title = Cerca al registre
search-submit = Cerca
search-placeholder = Títol, autor, matèria, ISBN…
search-advanced = Cerca avançada
search-syntax = Els accents, la grafia i els plurals no compten: «colleccio» troba «col·leccions». Feu servir cometes per a una frase exacta, -paraula per excloure-la i hist* per a les paraules que comencen així.
search-from = Des de l'any
search-to = Fins a l'any
search-since = des de { $year }
search-until = fins a { $year }
search-apply = Aplica
search-sort = Ordena
search-narrow = Filtra
search-more = { $count } més
search-by-year = Registres per any de publicació
search-filters = Filtres actius
search-remove = Treu el filtre
search-clear = Neteja els filtres
search-nothing = No s'ha trobat cap registre
search-respelt = Volíeu dir
search-drop = Cerca sense «{ $filter }»
search-advice = Totes les paraules han de ser al registre. Proveu-ho amb menys paraules, o només amb el cognom de l'autor.
search-past-the-end = Els resultats s'acaben abans d'aquesta pàgina. Ves a la primera.
search-too-long = Una cerca té com a màxim { $count } caràcters; la resta s'ha ignorat.
search-partial = S'està actualitzant l'índex de cerca. Durant una estona hi poden faltar registres.
search-unsure-years = { $count ->
    [one] L'últim registre té un any conegut només en part, que pot quedar fora d'aquest interval.
   *[other] Els últims { $count } registres tenen un any conegut només en part, que pot quedar fora d'aquest interval.
    }
    .left = { $count ->
        [one] Hi ha un registre més amb un any conegut només en part, que pot ser d'aquest interval.
       *[other] Hi ha { $count } registres més amb un any conegut només en part, que pot ser d'aquest interval.
        }
    .leave = Exclou els anys incerts
    .take = Inclou els anys incerts
