## What a download leaves out

export-included = { $count ->
    [0] O ficheiro não levaria nenhum registo.
    [one] O ficheiro leva 1 registo.
   *[other] O ficheiro leva { $count } registos.
    }
export-left-out = { $count ->
    [one] Fica de fora 1 registo:
   *[other] Ficam de fora { $count } registos:
    }
    .hint = O ESE e o EDM só levam os registos que seguem para a Europeana. Uma edição em lote pode libertar os retidos, e os outros formatos incluem-nos.
export-empty = O ficheiro ficaria vazio
export-partial = Alguns registos vão ficar de fora
export-no-records = Ainda não há registos para exportar.
export-the-rest = { $count ->
    [one] Descarregar o registo restante
   *[other] Descarregar os { $count } registos restantes
    }
export-back = Ir para a lista de registos
