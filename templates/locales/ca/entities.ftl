entity-status-pending = Pendent
entity-status-awaiting-agreement = A l'espera de l'acord
entity-status-changes-asked = Canvis demanats
entity-status-approved = Aprovada
entity-status-rejected = Rebutjada
entity-status-suspended = Suspesa
entity-kind-public = Biblioteca pública
entity-kind-university = Biblioteca universitària
entity-kind-school = Biblioteca escolar
entity-kind-special = Biblioteca especialitzada
entity-kind-archive = Arxiu
entity-kind-museum = Museu
entity-kind-other = Altra

## Details

details = Dades de l'entitat
details-edit = Edita les dades
details-saved = S'han desat les dades.
details-too-long = Feu servir 200 caràcters com a màxim.
details-too-long-text = Feu servir 4.000 caràcters com a màxim.
details-institution = La institució
details-contact = Contacte i aportació
details-name = Nom de la institució
    .hint = Tal com ha d'aparèixer al públic i a Europeana.
    .missing = Indiqueu el nom de la institució.
details-acronym = Sigla
details-kind = Tipus
    .choose = Trieu…
    .missing = Trieu el tipus d'institució.
details-tax-number = NIF
    .hint = El de la institució o el de l'organisme del qual depèn.
    .missing = Indiqueu el NIF.
    .wrong = Comproveu el NIF: un de portuguès té 9 xifres, i l'última ha de concordar amb les altres. Si és d'un altre país, trieu-lo.
details-isil = ISIL
    .hint = El codi internacional de la institució, si en té.
    .wrong = Un ISIL té un prefix, un guionet i fins a 11 lletres o xifres, com ara PT-LiBEX.
details-address = Adreça postal
    .missing = Indiqueu l'adreça postal.
details-district = Districte o regió
details-country = País
details-website = Lloc web
    .wrong = Escriviu l'adreça del lloc web, com ara https://www.example.org.
details-contact-name = Persona de contacte
    .missing = Indiqueu la persona de contacte.
details-email = Adreça electrònica de contacte
details-contribution = Què té previst aportar
    .hint = Quines col·leccions, quants objectes aproximadament i en quin sistema estan catalogats.
    .missing = Digueu què té previst aportar la institució.
details-code = Codi
    .hint = Minúscules, xifres i guionets. Surt a les adreces i dona nom al conjunt OAI-PMH.
    .wrong = Un codi té d'1 a 32 caràcters, entre a-z, 0-9 i el guionet.
    .taken = El codi «{ $code }» ja és de { $name }.
details-profile = Perfil
    .hint = Determina el formulari de catalogació i les regles d'exportació.
entity-defaults = Valors per defecte
    .intro = S'apliquen als registres nous, per formulari o per lot, quan no s'indica res més. Els que ja existeixen no canvien.
    .statement = Sense declaració, l'accés lliure arriba a Europeana com a «In Copyright».
    .wrong = Trieu una declaració de drets de la llista.
    .done = S'han desat els valors per defecte.
entity-public-page = Mostra la pàgina pública
entity-new = Entitat nova
    .intro = Queda aprovada de seguida. N'hi ha prou amb el codi i el nom.
    .done = S'ha creat l'entitat. Ara convideu-ne el primer gestor.

## Joining

join = Adherir-se a l'RNOD
    .intro = Biblioteques, arxius i museus registren aquí el que han digitalitzat o digitalitzaran, i ho fan arribar a Europeana. Els camps amb * són obligatoris.
    .privacy = El NIF, l'adreça i el contacte només els veuen els administradors del registre i els gestors de la vostra institució.
    .send = Envia la preinscripció
join-steps = Com funciona
    .form = Empleneu aquesta preinscripció.
    .confirm = Confirmeu l'adreça electrònica amb l'enllaç que us enviem.
    .agreement = Signeu l'acord de subministrament de dades i retorneu-lo en PDF.
    .approval = Un cop aprovada la sol·licitud, la persona de contacte és convidada com a gestora.
join-sent = Confirmeu l'adreça electrònica
    .body = Hem enviat un enllaç a l'adreça de contacte. La sol·licitud només arriba als administradors quan l'obriu, en un termini de 3 dies. Si no arriba, mireu la carpeta de correu brossa.
join-confirm = Confirmar la sol·licitud d'adhesió
    .body = Confirmeu que aquesta adreça electrònica és vostra i que demaneu l'adhesió de { $entity }.
    .button = Confirma
    .done = La sol·licitud està confirmada. Us hem enviat l'acord i un enllaç privat a aquesta pàgina.
request = Sol·licitud d'adhesió
    .awaiting-agreement = Falta retornar l'acord signat.
    .pending = La sol·licitud és completa i espera la decisió dels administradors, que rebreu per correu.
    .changes-asked = Corregiu les dades o torneu a enviar l'acord, tal com demanen els administradors:
    .rejected = La sol·licitud no s'ha acceptat, per aquest motiu:
    .approved = La sol·licitud s'ha aprovat. La invitació per al primer gestor s'ha enviat per correu.
request-decided = Aquesta sol·licitud ja s'ha resolt.
request-closed = Aquesta sol·licitud ja s'ha resolt i no es pot canviar.
request-agreement = Imprimiu l'acord, feu-lo signar per qui representi la institució i retorneu-lo aquí, escanejat o signat electrònicament.
    .received = Rebut el { $date }. Si n'envieu un altre, el substituirà.
    .print = Mostra i imprimeix l'acord
request-amend = Revisar o corregir les dades
    .send = Envia les correccions

## The agreement

agreement-title = Acord de subministrament de dades
    .place = Lloc i data
    .name = Nom i càrrec de qui representa l'Entitat
    .signature = Signatura
agreement-parties = Entre { $provider } (el Registre) i { $entity }, amb NIF { $number } i adreça a { $address } (l'Entitat).
agreement-default = 1. L'Entitat subministra al Registre descripcions dels seus objectes digitals, amb els enllaços corresponents, i les manté correctes.

    2. El Registre pot publicar aquestes descripcions i transmetre a Europeana les que l'Entitat hi destini, amb les condicions de reutilització d'Europeana.

    3. Els objectes digitals i els seus drets continuen sent dels titulars.

    4. L'Entitat pot corregir o retirar les seves descripcions en qualsevol moment.

    5. Qualsevol de les parts pot posar fi a aquest acord, per escrit.
agreement-how-to-print = Per imprimir o desar en PDF, feu servir «Imprimeix» del navegador (Ctrl+P).
agreement-download = Baixa l'acord signat (PDF)
agreement-file = Acord signat
    .hint = Un fitxer PDF, de 10 MiB com a màxim.
    .send = Envia l'acord
    .missing = Trieu un fitxer PDF.
    .wrong = Aquest fitxer no és un PDF. Escanegeu o deseu l'acord en aquest format.
    .done = S'ha rebut l'acord signat.

## Review

queue-all = Totes
    .pending = Pendents
    .awaiting-agreement = A l'espera de l'acord
    .changes-asked = Canvis demanats
    .approved = Aprovades
    .rejected = Rebutjades
    .suspended = Suspeses
queue-no-mail = Aquest registre no té servidor de correu: qui demani l'adhesió no rebrà l'enllaç de confirmació, que queda a la carpeta outbox del servidor.
queue-search = Nom, codi, NIF o adreça
queue-since = Des de
queue-empty = Encara no hi ha entitats. Les sol·licituds d'adhesió apareixen aquí; també en podeu crear una directament.
review-lookalikes = Pot ser la mateixa institució
    .shared = En comú:
review-work = Registres i lots
    .intro = En obrir-los, passeu a treballar en nom d'aquesta entitat.
    .upload = Carrega un lot
review-lots = { $count ->
    [one] { $count } lot
   *[other] { $count } lots
    }
review-no-agreement = No hi ha cap acord signat arxivat.
review-file-agreement = Arxivar un acord rebut per una altra via
review-timeline = Cronologia
decision = Decisió
    .approved = Suspendre-la tanca les sessions dels seus usuaris i treu els seus registres del lloc públic i de les exportacions, fins que sigui readmesa.
    .suspended = Readmetre-la deixa entrar els seus usuaris i en restitueix els registres.
decision-approve = Aprova
decision-ask-changes = Demana canvis
decision-reject = Rebutja
decision-suspend = Suspèn
decision-reinstate = Readmet
decision-manager = Primer gestor
    .hint = Rep la invitació, si l'aproveu.
decision-reason = Motiu
    .hint = S'envia per correu a l'entitat.
    .missing = Escriviu el motiu, perquè l'entitat sàpiga què ha de fer.
decision-done = La decisió s'ha registrat i s'envia per correu a l'entitat.
decision-stale = Aquesta decisió no s'aplica a l'estat actual de l'entitat ({ $status }).
acting = Esteu treballant en nom de { $entity }.
    .start = Treballa en nom d'aquesta entitat
    .stop = Deixa de treballar en nom seu
    .stopped = Ja no treballeu en nom de cap entitat.

## Settings

settings-wording = Text de l'acord
    .intro = És el que reben i signen els sol·licitants; s'hi afegeixen les parts i les línies de signatura. Una llengua en blanc fa servir el text d'una altra; amb totes en blanc, val el text per defecte.
    .default = Mostra el text per defecte
    .pt = En portuguès
    .en = En anglès
    .ca = En català
    .done = S'ha desat el text de l'acord.
settings-mail = Correu
    .smtp = Els missatges surten per SMTP, en nom de { $email }. Els que encara no han sortit esperen entre les tasques.
    .outbox = No hi ha servidor de correu (RNOD_SMTP_URL). Els missatges es desen a la carpeta outbox del servidor, i qui convida veu l'enllaç per fer-lo arribar.
settings-links = Comprovació d'enllaços
    .body = S'activa i es desactiva al costat de l'informe de qualitat.

## Mail

mail-confirm = Confirmeu la sol·licitud d'adhesió a l'RNOD
    .body = Aquesta adreça s'ha donat com a contacte en una sol·licitud d'adhesió a l'RNOD. Per confirmar-la, obriu aquest enllaç:
    .closing = L'enllaç dura 3 dies. Si no heu fet la sol·licitud, ignoreu aquest missatge i s'esborrarà.
mail-agreement = Acord de subministrament de dades a l'RNOD
    .body = Hem rebut la sol·licitud d'adhesió de { $entity }. Falta signar l'acord de més avall. En aquesta pàgina privada el podeu imprimir, retornar-lo signat en PDF i seguir la sol·licitud:
    .closing = Guardeu aquest missatge i no compartiu l'enllaç, que dura 180 dies.
    .signature = Lloc i data: ______________________________

        Nom i càrrec: _____________________________

        Signatura: ________________________________
mail-pending = Sol·licitud d'adhesió per resoldre: { $entity }
    .body = La sol·licitud de { $entity } té l'acord signat i espera una decisió:
mail-approve = Adhesió a l'RNOD aprovada
    .body = S'ha aprovat la sol·licitud d'adhesió de { $entity }.
mail-ask-changes = La sol·licitud d'adhesió a l'RNOD necessita canvis
    .body = Abans de resoldre la sol·licitud de { $entity }, els administradors demanen això:
    .link = Podeu corregir les dades o tornar a enviar l'acord a la vostra pàgina privada:
mail-reject = Sol·licitud d'adhesió a l'RNOD rebutjada
    .body = La sol·licitud d'adhesió de { $entity } no s'ha acceptat, per aquest motiu:
mail-suspend = Participació a l'RNOD suspesa
    .body = S'ha suspès la participació de { $entity }. Fins a la readmissió, els seus usuaris no poden entrar i els seus registres no es mostren ni s'exporten; no s'esborra res. El motiu:
mail-reinstate = Participació a l'RNOD represa
    .body = S'ha acabat la suspensió de { $entity }. Els seus usuaris poden entrar i els seus registres tornen a ser-hi.
