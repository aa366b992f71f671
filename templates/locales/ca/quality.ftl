## One record's readiness

readiness = Com el veurà Europeana
readiness-card = Així és, més o menys, com apareix el registre en una cerca.
readiness-type-text = Text
readiness-type-image = Imatge
readiness-type-sound = So
readiness-type-video = Vídeo
readiness-unchecked = per comprovar
readiness-to-reach = Per arribar al { $tier }:
readiness-free-is-in-copyright = «Lliure» sense declaració de drets arriba a Europeana com a «In Copyright» (protegit per drets d'autor).
readiness-links = Enllaços, comprovats el { $date }
readiness-link-ok = Respon.
readiness-link-size = Respon: { $width } × { $height } px.

## Link checks

job-check-links = Comprovar enllaços
audit-link-checks-on = Comprovació d'enllaços activada
audit-link-checks-off = Comprovació d'enllaços desactivada
link-checks = Comprovació d'enllaços
    .hint = El servidor visita els enllaços dels registres per saber si responen, quin fitxer donen i quina mida tenen les imatges. Només en llegeix els primers bytes i fa una petició cada vegada a cada lloc.
link-checks-on = La comprovació d'enllaços està activada i s'executa cada dia.
link-checks-off = La comprovació d'enllaços està desactivada.
link-checks-running = S'estan comprovant els enllaços.
link-checks-finished = L'última comprovació va acabar el { $time }.
link-checks-started = La comprovació d'enllaços ha començat.
link-checks-switch-on = Activa la comprovació
link-checks-switch-off = Desactiva la comprovació
link-checks-run = Comprova ara

## Reports

quality-title = Qualitat per a Europeana
quality-intro = La nota que Europeana donarà als registres, estimada des d'ara. Cada xifra obre els seus registres, que podeu corregir tots alhora.
quality-empty = Encara no hi ha registres per avaluar.
quality-partial = Els últims canvis encara s'estan comptant. Torneu a carregar la pàgina d'aquí a poc.
quality-not-approved = Mentre l'entitat no estigui aprovada, cap registre no va a Europeana. Les xifres mostren com quedarà després.
quality-going = Van a Europeana
quality-content-zero = Contingut per sota del mínim
quality-metadata-zero = Metadades per sota del mínim
quality-by-entity = Per entitat
quality-status = Hi van o queden retinguts
    .hint = Un registre retingut per diverses raons compta en la de més pes.
quality-problems = Per millorar
    .hint = Sense declaració de drets, fins i tot un objecte d'accés «Lliure» arriba a Europeana com a «In Copyright».
quality-content = Nivell de contingut
    .hint = Puja amb l'enllaç directe a un bon fitxer i amb una declaració de drets oberta. Fins que es comproven, els enllaços compten com a bons.
quality-metadata = Nivell de metadades
    .hint = Puja amb la llengua de catalogació, l'any, l'editor, autors amb dates i matèries amb subdivisions.
quality-patterns = Què assenyalen els revisors d'Europeana
    .hint = Els patrons de problemes de la Metis Sandbox d'Europeana. No abaixen cap nivell. Les notes, l'edició i la descripció física compten totes com a descripcions.
quality-same-title = El mateix títol en diversos registres
    .count = { $count } registres tenen el títol igual que el d'un altre. Aquests són els títols més repetits:
    .hint = Els revisors d'Europeana també els assenyalen. Una data, un volum o un lloc al títol distingeix els registres.

## Doing it for many records at once

quality-actions = Què faria pujar més registres
    .hint = Cadascun d'aquests canvis, per si sol, apuja un nivell a aquest nombre de registres.
quality-suggestions = Suggeriments per confirmar
    .hint = Deduïts del que diuen els registres. No canvia res fins que en vegeu la previsualització i l'apliqueu.
facet-advice = Pujaria amb
remedy-preview = Previsualitza per a tots
    .hint = La previsualització mostra què rep cada registre.
remedy-batch = Edita'ls tots alhora
    .hint = Una sola edició en lot, amb previsualització, que es pot desfer.
remedy-sheet = Baixa'n el full de càlcul
    .hint = Ompliu la columna i carregueu el full com a lot.
batch-public-domain = Dona la Marca de Domini Públic allà on se suggereix
    .hint = Només als registres sense declaració els autors dels quals van morir tots fa prou temps, o que no anomenen ningú i tenen més de 120 anys. La previsualització en dona la raó de cadascun.
batch-manifest-pictures = Aprofita les imatges dels manifests IIIF
    .hint = La miniatura i la primera imatge que ha trobat la comprovació d'enllaços, per als registres que no en tenen.
entity-cataloguing-language = La llengua de les vostres notes i matèries, per als registres que no la indiquen. Apuja el nivell de metadades.
