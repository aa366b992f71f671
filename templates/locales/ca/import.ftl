# Encodings
encoding-utf-8 = UTF-8 (Unicode)
encoding-windows-1252 = Windows-1252 (Latin-1, ANSI)
encoding-iso-5426 = ISO 5426
encoding-cp850 = CP850 (DOS, PORBASE 4)
encoding-cp860 = CP860 (DOS portuguès)
encoding-mac-roman = Mac Roman (Excel per a Mac)
encoding-bibliopac = Bibliopac (reparar «CivilizaþÒo»)
encoding-double-utf-8 = UTF-8 codificat dues vegades (reparar «Ã©»)
encoding-utf-16 = UTF-16

# Whole files
import-foreign = El fitxer «{ $file }» és { $what }. Envieu registres en UNIMARC o MARC 21 (ISO 2709, XML o text), en Dublin Core o en un full de càlcul.
import-kind-pdf = un document PDF
import-kind-picture = una imatge
import-kind-audiovisual = un fitxer de so o de vídeo
import-kind-document = un document del Word o d'un programa semblant
import-kind-archive = un arxiu comprimit que no és ZIP ni gzip (RAR, 7z, tar…)
import-kind-database = una base de dades
import-kind-web-page = una pàgina web (HTML)
import-kind-json = JSON, però no MARC-in-JSON
import-kind-utf-32 = text en UTF-32, que cal tornar a desar en UTF-8
import-kind-unknown = d'un format desconegut
import-empty = El fitxer «{ $file }» és buit.
import-no-records = El fitxer «{ $file }» no conté cap registre.
import-other-xml = El fitxer «{ $file }» és XML (comença per <{ $detail }>), però no conté registres MARC ni Dublin Core.
import-oai-error = El fitxer «{ $file }» és una resposta OAI-PMH amb l'error { $detail }, sense registres.
import-too-deep = L'XML del fitxer «{ $file }» supera el límit de 64 nivells de profunditat.
import-damaged-archive = L'arxiu comprimit «{ $file }» està malmès o incomplet. Torneu a crear-lo i a enviar-lo.
import-encrypted-archive = El ZIP «{ $file }» està protegit amb contrasenya. Envieu-lo sense.
import-unsupported-archive = El ZIP «{ $file }» fa servir un mètode de compressió poc habitual. Torneu a crear-lo amb el mètode normal (Deflate).
import-nested-archives = «{ $file }» és dins de més de 3 arxius comprimits. Descomprimiu-lo abans.
import-expands-too-far = Descomprimit, «{ $file }» supera el límit de { $limit }. Dividiu-lo en diversos lots.
import-unknown-encoding = «{ $name }» no és una codificació coneguda.
# Only in lots that version 0.1.0 stored.
import-unread-encoding = El fitxer «{ $file }» diu que és en { $name }, una codificació que aquí no es llegeix. Si el text surt malament, deseu-lo en UTF-8 i torneu-lo a enviar.
import-skipped = S'ha deixat fora un fitxer del ZIP. { $reason }
import-cut-short = El fitxer «{ $file }» s'acaba abans del final del document XML: hi poden faltar registres.
import-more-remarks = Hi ha més observacions, que no es mostren.

# Records
finding-not-unimarc = Aquest registre és en MARC 21 (té el camp 245 i no el 200). Exporteu-lo en UNIMARC.
    .title = MARC 21, i no UNIMARC
finding-authority-record = Aquest és un registre d'autoritat, que descriu un nom o una matèria. Envieu els registres bibliogràfics.
    .title = Registre d'autoritat
finding-unreadable-record = { $detail ->
    [too-large] El registre supera el límit d'1 MiB. Escurceu-lo o dividiu-lo.
    [too-deep] L'XML del registre supera el límit de 64 nivells de profunditat.
    [cut-short] El registre s'acaba a mitges: el fitxer s'ha tallat. Torneu a exportar-lo.
    [not-a-record] Aquesta part del fitxer no és un registre, o està massa malmesa. Torneu a exportar el fitxer.
    [directory] El directori del registre no es correspon amb els seus camps. Torneu a exportar-lo.
    [json] El JSON del registre està mal format. Corregiu-lo o torneu-lo a exportar.
    [other-xml] Aquest registre XML no conté MARC ni Dublin Core.
    *[other] L'XML del registre està mal format ({ $detail }). Corregiu-lo o torneu a exportar-lo.
    }
    .title = Registre il·legible
finding-unknown-leader-type = «{ $detail }», a la posició 6 de la capçalera, no és un tipus de recurs conegut. El registre ha quedat com a llibre.
    .title = Tipus de recurs desconegut
finding-encoding-repaired = { $detail ->
    [double-utf-8] El text estava codificat dues vegades en UTF-8 («Ã©» en lloc de «é») i s'ha reparat.
    [bibliopac] Els accents venien alterats pel Bibliopac («þÒo» en lloc de «ção») i s'han reparat.
    *[mixed] El registre barrejava UTF-8 amb una altra codificació i s'ha reparat. Reviseu-ne els accents.
    }
    .title = Accents reparats
finding-lost-characters = Alguns caràcters no s'han pogut llegir i es mostren com a «�». Proveu una altra codificació o corregiu-los a l'origen.
    .title = Caràcters il·legibles
finding-control-characters = El registre tenia caràcters de control invisibles, que s'han tret.
    .title = Caràcters de control trets
finding-wrong-lengths = Les longituds indicades al registre eren errònies. Els camps s'han llegit pels separadors.
    .title = Longituds errònies
finding-unknown-xml-entity = El registre fa servir una entitat que l'XML no defineix (com ara &nbsp;), que ha quedat com a text. Substituïu-la pel caràcter mateix.
    .title = Entitat XML no expandida
finding-stray-text = El registre tenia text que no pertany a cap camp, i s'ha deixat fora.
    .title = Text fora dels camps
