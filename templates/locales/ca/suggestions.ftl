suggested-name = Noms suggerits
suggested-subject = Matèries suggerides
suggested-publisher = Editors suggerits
suggested-place = Llocs suggerits
suggested-series = Col·leccions suggerides
suggestion-own = { $count ->
    [one] { $count } registre de la vostra entitat
   *[other] { $count } registres de la vostra entitat
    }
suggestion-others = { $count ->
    [one] { $count } registre d'una altra entitat
   *[other] { $count } registres d'altres entitats
    }
suggestion-no-answer = El servei { $service } no ha respost.

## Authority files

authorities = Fitxers d'autoritats
    .intro = El formulari suggereix els noms que ja estan registrats. També els pot cercar al VIAF i a Wikidata, i portar les dates i l'adreça de cada nom.
    .open = Activa o desactiva aquests serveis
    .privacy = Aquest servidor envia als serveis activats el que un catalogador escriu com a nom. No s'envia res més.
    .address = Deixeu-ho en blanc per fer servir l'adreça habitual.
    .saved = S'ha desat la configuració.
authorities-not-an-address = Escriviu una adreça completa, que comenci per https://.
authority-viaf = VIAF
    .switch = Cerca els noms al VIAF
    .address = Adreça de l'AutoSuggest del VIAF
authority-wikidata = Wikidata
    .switch = Cerca els noms a Wikidata
    .address = Adreça de l'API de Wikidata
audit-authority-on = Fitxer d'autoritats activat
audit-authority-off = Fitxer d'autoritats desactivat
