## Europeana's tiers

content-tier = Nivell de contingut
content-tier-0 = Nivell 0
    .hint = No arriba al mínim: queda fora de les cerques habituals d'Europeana.
content-tier-1 = Nivell 1
    .hint = Es troba a Europeana, però es consulta al web de l'entitat.
content-tier-2 = Nivell 2
    .hint = Es veu a la mateixa Europeana i pot entrar a les seves col·leccions temàtiques.
content-tier-3 = Nivell 3
    .hint = Es pot reutilitzar amb condicions, per exemple en l'ensenyament.
content-tier-4 = Nivell 4
    .hint = Bona qualitat i reutilització lliure: el nivell més alt.
metadata-tier = Nivell de metadades
metadata-tier-0 = Nivell 0
    .hint = La descripció no arriba al mínim d'Europeana.
metadata-tier-a = Nivell A
    .hint = El troba qui ja sap què busca.
metadata-tier-b = Nivell B
    .hint = També es troba explorant per data, autor o tipus.
metadata-tier-c = Nivell C
    .hint = Enllaçat amb persones i èpoques: el nivell més alt.

## What would raise a tier

advice-mend-links = Corregiu els enllaços trencats.
advice-manifest-pictures = Aprofiteu la imatge i la miniatura del manifest IIIF.
advice-public-domain = Confirmeu la Marca de Domini Públic, que les dates suggereixen.
advice-pdf = Indiqueu, a «Còpia digital», l'enllaç directe a un PDF.
advice-large-image = Indiqueu, a «Còpia digital», l'enllaç directe a una imatge d'almenys 1200 × 800 px.
advice-audio = Indiqueu, a «Còpia digital», l'enllaç directe al fitxer de so.
advice-large-video = Indiqueu, a «Còpia digital», l'enllaç directe a un vídeo d'almenys 480 línies.
advice-statement = Si l'obra és de domini públic o té una llicència oberta, digueu-ho a la declaració de drets.
advice-open-licence = Si els drets ho permeten, trieu la Marca de Domini Públic, CC0, CC BY o CC BY-SA.
advice-year = Indiqueu l'any, encara que sigui aproximat (189X, 18XX).
advice-language = Indiqueu la llengua de l'obra.
advice-cataloguing-language = Indiqueu la llengua de catalogació, la de les notes i les matèries.
advice-author-dates = Afegiu l'any de naixement o de mort d'un autor.
advice-author = Afegiu un autor, amb l'any de naixement o de mort.
advice-publisher = Indiqueu l'editor.
advice-subject = Afegiu una matèria amb subdivisió, com ara «Catalunya -- Història».
advice-note = Afegiu una nota o un resum.

## What link checks find

link-failure-status = el servidor respon amb l'error { $status }
link-failure-timed-out = el servidor no respon a temps
link-failure-unreachable = no es pot arribar al servidor
link-failure-not-public = l'adreça és d'una xarxa privada
link-problem-broken = Enllaç trencat: { $cause }.
link-problem-failing = Ha fallat en l'última comprovació ({ $cause }) i es tornarà a provar.
link-problem-copy-is-web-page = Porta a una pàgina web, no a un fitxer.
link-problem-wrong-type = El registre diu { $stated }, però el fitxer és { $found }.
link-problem-thumbnail-is-no-picture = No porta a cap imatge.
link-problem-thumbnail-too-small = Fa { $width } px d'amplada; Europeana en demana almenys { $least }.
link-problem-not-a-manifest = No porta a cap manifest IIIF.
link-problem-too-many-redirects = Es redirigeix { $count } vegades; Europeana en segueix { $most } com a màxim.

## What quality reports count

quality-problem-broken-link = Amb enllaç trencat
quality-problem-unfit-file = Fitxer d'un altre tipus o miniatura pobra
quality-problem-missing-thumbnail = Sense miniatura
quality-problem-no-statement = Sense declaració de drets
quality-problem-unchecked = Enllaços per comprovar
quality-problem-manifest-pictures = Imatges disponibles al manifest IIIF
quality-problem-public-domain = Probablement de domini públic
quality-problem-title-as-description = La descripció repeteix el títol
quality-problem-unrecognisable-title = Títol irreconeixible
quality-problem-long-title = Títol de més de 70 caràcters
quality-problem-no-description = Sense descripció
quality-problem-short-description = Una descripció de 50 caràcters o menys
quality-problem-only-short-descriptions = Només descripcions de 50 caràcters o menys

## The public domain

finding-public-domain-authors = Probablement de domini públic: l'últim autor va morir el { $detail }.
    .title = Domini públic, per la mort dels autors
finding-public-domain-nameless = Probablement de domini públic: l'obra no anomena cap autor i data del { $detail }.
    .title = Domini públic, per l'edat de l'obra
public-domain = Domini públic
    .choose = Si hi esteu d'acord, trieu la Marca de Domini Públic.
    .term = Termini dels drets d'autor
    .term-hint = La Marca de Domini Públic se suggereix un cop passat aquest termini. Espanya protegeix alguns autors durant 80 anys.
    .wrong-term = Trieu un dels terminis proposats.
    .years = { $count } anys després de la mort de l'últim autor
job-regrade = Cercar obres de domini públic
job-new-year = Revisar el domini públic quan canvia l'any
