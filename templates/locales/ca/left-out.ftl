## What a download leaves out

export-included = { $count ->
    [0] El fitxer no contindria cap registre.
    [one] El fitxer conté 1 registre.
   *[other] El fitxer conté { $count } registres.
    }
export-left-out = { $count ->
    [one] En queda fora 1 registre:
   *[other] En queden fora { $count } registres:
    }
    .hint = L'ESE i l'EDM només contenen els registres que van a Europeana. Una edició en lot pot alliberar els retinguts, i els altres formats els inclouen.
export-empty = El fitxer quedaria buit
export-partial = Alguns registres en quedaran fora
export-no-records = Encara no hi ha registres per exportar.
export-the-rest = { $count ->
    [one] Baixa el registre restant
   *[other] Baixa els { $count } registres restants
    }
export-back = Ves a la llista de registres
