home-title = El patrimoni digitalitzat, en un sol lloc
home-intro = Llibres, publicacions periòdiques, mapes, imatges i enregistraments que biblioteques, arxius i museus ja han digitalitzat, o digitalitzaran.
home-recent = Darreres incorporacions
home-all = Mostra tots els registres
home-browse = Explora per tipus
home-empty = Encara no hi ha registres.
home-join = La vostra institució digitalitza?
    .text = Registreu el que ja heu fet i el que preveieu, perquè ningú no pagui dues vegades per la mateixa obra, i porteu les vostres col·leccions a Europeana.
    .action = Feu-vos-en socis

totals-records = { $count ->
    [one] registre
   *[other] registres
    }
totals-digitised = { $count ->
    [one] digitalitzat
   *[other] digitalitzats
    }
totals-born-digital = { $count ->
    [one] nascut digital
   *[other] nascuts digitals
    }
totals-intention = per digitalitzar
totals-partners = { $count ->
    [one] soci
   *[other] socis
    }

partners-intro = Les institucions que hi comparteixen els seus registres.
partners-all = Tots els socis
partners-none = Encara no hi ha socis.
partners-website = Lloc web
partners-search = Cerca als registres d'aquest soci
partners-no-records = Aquest soci encara no té registres.

figures-title = El registre en xifres
figures-types = Per tipus de recurs
figures-entities = Socis amb més registres
figures-centuries = Per segle
figures-growth = Creixement
    .hint = Quants dels registres actuals ja havien entrat al final de cada període.
chart-table = Mostra en una taula
chart-empty = Encara no hi ha dades.

members-title = Registres
members-search = Cerca als vostres registres
members-welcome = La vostra entitat encara no té registres. Comenceu per on us vagi millor.
members-no-records = Encara no hi ha registres. Comenceu creant o aprovant una entitat, i treballeu en nom seu.
members-form = Catalogueu un objecte
    .text = Empleneu el formulari, un registre cada vegada.
members-lot = Carrega un lot
    .text = Envieu un fitxer del vostre catàleg o un full de càlcul. En veureu el resultat abans d'aplicar-lo.
members-check = Comproveu abans de digitalitzar
    .text = Esbrineu si una altra entitat ja ha digitalitzat les obres de la vostra llista.
members-number = Núm. { $number }
members-changed = Modificat el { $date }
members-edit = Edita
members-tick-all = Marca tots els registres d'aquesta pàgina
members-selection = Selecció
members-ticked = Els registres marcats
members-all = { $count ->
    [one] L'únic resultat
   *[other] Tots els { $count } resultats
    }
members-batch = Modifica en lot
members-format = Format d'exportació
