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
    .hint = Puja amb l'any, l'editor, autors amb dates i la llengua de catalogació.
