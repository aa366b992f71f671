## The addresses by which Europeana knows records

addresses = Adreces permanents
    .intro = Europeana coneix cada registre per la seva adreça. L'adreça queda fixada la primera vegada que el registre surt, i es manté quan el lloc canvia.
    .open = Consulta o restableix les adreces
    .unset = RNOD_BASE_URL no està definit, i per tant no es fixa cap adreça. Definiu-lo abans que Europeana faci la recol·lecció.
    .current = Adreça actual del lloc
    .fixed = Els registres han sortit com a
    .none = Encara no hi ha cap adreça fixada.
    .identifier = Identificador OAI-PMH del registre 1
addresses-reset = Restableix les adreces
    .intro = Per a una prova que passa a ser el lloc definitiu: cada registre pren l'adreça del lloc la propera vegada que surt. Doneu primer al lloc la seva adreça final.
    .warning = Cada registre que canviï d'adreça passa a ser un registre nou a Europeana. Es perden els enllaços a l'antic i el seu lloc a les galeries, i no s'avisa els agregadors que l'esborrin. No es pot desfer.
    .understood = Entenc que els registres passaran a ser nous a Europeana
    .unconfirmed = Per restablir les adreces, marqueu la casella que confirma l'avís.
    .done = S'han restablert les adreces.
audit-addresses-reset = Adreces permanents restablertes
