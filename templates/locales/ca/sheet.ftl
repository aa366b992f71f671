sheet-name = Registres
sheet-contributors = Contribuïdors
sheet-too-long = [Massa llarg per a una cel·la. L'exportació en CSV el té sencer.]

## What a column can be read as, besides the fields

sheet-column-links = Enllaços, distingits per l'adreça
sheet-column-imprint = Lloc : editor, data
sheet-column-labelled_note = Nota, precedida del nom de la columna
sheet-column-author_dates = Dates del primer autor
sheet-column-series_number = Número dins la col·lecció
sheet-column-holding_library = Biblioteca de la signatura
sheet-column-ignore = Deixa-la fora

## Hints in the template

sheet-hint-origin = Un número propi, diferent a cada fila. Així, tornar a enviar el full actualitza els registres en lloc de duplicar-los.
sheet-hint-authors = Cognoms, Nom, dates. Separeu-ne diversos amb ; i, si cal, afegiu-hi el paper o el tipus: Costa, Anna [Autor secundari]
sheet-hint-coded = El nom o el codi. Separeu-ne diversos amb ;
sheet-hint-link = Una adreça completa (https://…). Cada registre necessita almenys un d'aquests enllaços, tret que sigui una intenció de digitalització.
sheet-hint-holding = El topogràfic, o Biblioteca: topogràfic. Separeu-ne diversos amb una barra vertical (|).
sheet-hint-semicolon = Separeu diversos valors amb ;
sheet-hint-bar = Separeu diversos valors amb una barra vertical (|).

## Reading

sheet-skipped = El full «{ $name }» no s'ha llegit: no té cap capçalera amb columnes conegudes.
sheet-hidden = El full «{ $name }» no s'ha llegit perquè està amagat.
sheet-rows-above = A «{ $name }» la capçalera s'ha trobat a la fila { $row }, i les { $count } files de sobre no s'han llegit. Si contenen registres, passeu-les sota aquesta capçalera o a un altre fitxer.
finding-unknown-column = La columna «{ $detail }» no és coneguda i s'ha ignorat a totes les files. Doneu-li el nom que té a la plantilla, o associeu-la a un camp a la previsualització.
    .title = Columna desconeguda
finding-row-too-wide = La fila { $detail } té més cel·les que la capçalera. Poseu entre cometes el text que conté el separador.
    .title = Fila amb massa cel·les
finding-row-unclosed = A la fila { $detail } s'obren unes cometes que no es tanquen mai.
    .title = Cometes sense tancar
finding-row-cut-short = El fitxer s'acaba a mitja fila { $detail }. Deseu-lo i torneu-lo a enviar.
    .title = Fila incompleta
finding-row-too-large = La fila { $detail } supera el límit d'1 MiB per registre.
    .title = Fila massa gran
finding-bad-number = «{ $detail }» no és un número de registre RNOD. En un registre nou, deixeu la cel·la buida.
    .title = Número RNOD no vàlid
finding-number-rounded = El full de càlcul ha arrodonit aquest número a { $detail } i n'ha perdut xifres. Formateu la columna com a text i torneu-lo a escriure.
    .title = Número arrodonit
finding-number-restored = El full de càlcul ha convertit aquest valor en un número o una data; s'ha llegit com a { $detail }. Comproveu-lo.
    .title = Número restablert
finding-date-may-be-year = Aquesta data pot ser l'any { $detail } escrit en una cel·la amb format de data. Si és així, formateu la columna com a text i torneu-lo a escriure.
    .title = Data que pot ser un any
finding-cell-error = La cel·la conté l'error de fórmula { $detail } i s'ha ignorat.
    .title = Error de fórmula
sheet-damaged = «{ $file }» sembla un full de càlcul, però està malmès o protegit amb contrasenya. Obriu-lo i torneu-lo a desar com a XLSX, ODS o CSV.
sheet-other-format = «{ $file }» està protegit amb contrasenya, o és un full de càlcul en un format que aquí no es llegeix, com ara XLSB. Deseu-lo com a XLSX, ODS o CSV, sense contrasenya.
sheet-too-large = «{ $file }» supera un dels límits dels fulls de càlcul: 256 MiB de format i cel·les buides, 16 MiB en una cel·la, o 64 MiB d'enllaços, cel·les combinades o cel·les XLS en un full. Deseu-lo com a CSV.
sheet-no-rows = «{ $file }» no té cap fila sota la capçalera.
