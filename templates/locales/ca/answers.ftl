questions = Com cal llegir la vostra exportació
    .hint = Responeu una sola vegada. Quan s'aplica el lot, l'entitat desa les respostes per als propers lots i recol·leccions.
    .none = No cal preguntar res. El que hi corregiu es desa per als propers lots i recol·leccions.
questions-column = Columnes del full de càlcul
    .hint = Indiqueu a quin camp correspon cada columna. Les que no tinguin resposta es deixen fora.
    .unknown = No reconeguda: es deixa fora
questions-type = Tipus que no coneixem
    .hint = Indiqueu quin tipus de recurs designa cada paraula.
    .unknown = Sense resposta
questions-link = Enllaços
    .hint = Obriu un exemple i indiqueu què són els enllaços amb aquesta forma. El * és la part que canvia d'un registre a l'altre.
    .unknown = Decideix-ho per l'adreça
questions-settled-column = Columnes reconegudes ({ $count })
questions-settled-link = Formes d'enllaç ja assignades ({ $count })
questions-as-read = { $what } (reconeguda)
questions-undo = Retira la resposta
questions-guess = Suggeriment: { $what }
questions-accept = Accepta els suggeriments i mostra'n l'efecte
questions-records = { $count ->
    [one] En { $count } registre
   *[other] En { $count } registres
}
questions-effect = { $count ->
    [one] { $what }: { $count } registre
   *[other] { $what }: { $count } registres
}
questions-sample-record = Un dels registres, tal com quedarà

link-use-page = { field-origin_url }
link-use-copy = { field-copy_url }
link-use-thumbnail = { field-thumbnail_url }
link-use-unused = Sense ús

replace = Cerca i substitueix
    .hint = Només text simple: compten les majúscules, els accents i els espais.
    .removal-hint = Per treure una regla, buideu-ne els dos textos.
    .saved-hint = La regla val per als propers lots i recol·leccions. Per canviar els registres que ja hi són, feu servir l'edició en lot.
replace-find = Cerca
replace-with = Substitueix per
replace-in = On
replace-in-links = Tots els enllaços
replace-in-texts = Tots els camps de text
replace-nothing = (res)
replace-effect = { $count ->
    [one] Canvia { $count } registre.
   *[other] Canvia { $count } registres.
}
replace-trial = Provada amb els registres que ja hi són, en canviaria { $changed } de { $tried }.
replace-try = Prova-la
replace-save = Desa la regla
replace-needs-text = Escriviu el text que cal cercar.
replace-needs-place = Trieu on cal substituir.
replace-too-long = El text no pot tenir més de { $most } caràcters.
replace-too-many = No hi pot haver més de { $most } regles de substitució.
finding-replacement-breaks-link = Després de la substitució, { $detail } deixaria de ser una adreça; s'ha deixat com era.
    .title = Enllaç no substituït
finding-replacement-too-long = Substituir «{ $detail }» faria el registre massa gran; el valor s'ha deixat com era.
    .title = Text no substituït

answers-title = Respostes desades
    .intro = El que l'entitat ha respost a les previsualitzacions dels seus lots. Val per a cada lot nou, recol·lecció o tramesa per l'API. Oblidar una resposta no canvia els registres que ja hi són.
answers-none = Encara no hi ha respostes desades.
answers-about = Pregunta
answers-source = A l'origen
answers-meaning = Passa a ser
answers-since = Des de
answers-column = Columna
answers-type = Tipus
answers-link = Forma d'enllaç
answers-replacement = Substitució: { $place }
answers-forget = Oblida
answers-forgotten = S'ha oblidat la resposta.
answers-saved = S'ha desat la regla.
audit-answer-added = Regla de substitució desada
audit-answer-forgotten = Resposta oblidada

batch-thumbnails = Construeix miniatures
batch-thumbnail-template = Plantilla de l'adreça de la miniatura
    .hint = Feu servir {"{001}"} per al número d'origen, {"{page}"} per a l'enllaç a la pàgina original, {"{number}"} per a l'últim número d'aquest enllaç, {"{copy}"} per a l'adreça de la còpia digital sense l'extensió, o {"{file}"} només per al nom d'aquest fitxer.
batch-replace-thumbnails = Substitueix també les miniatures que ja hi ha
batch-bad-thumbnail-template = «{ $value }» no serveix de plantilla: ha de donar una adreça i fer servir un dels marcadors indicats.
finding-thumbnail-not-built = A aquest registre li falta el número o l'enllaç que la plantilla necessita.
    .title = Miniatura no construïda
