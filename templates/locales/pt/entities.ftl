entity-status-pending = Pendente
entity-status-awaiting-agreement = A aguardar acordo
entity-status-changes-asked = Alterações pedidas
entity-status-approved = Aprovada
entity-status-rejected = Recusada
entity-status-suspended = Suspensa
entity-kind-public = Biblioteca pública
entity-kind-university = Biblioteca universitária
entity-kind-school = Biblioteca escolar
entity-kind-special = Biblioteca especializada
entity-kind-archive = Arquivo
entity-kind-museum = Museu
entity-kind-other = Outra

## Details

details = Dados da entidade
details-edit = Editar os dados
details-saved = Os dados ficaram guardados.
details-too-long = Use no máximo 200 caracteres.
details-too-long-text = Use no máximo 4000 caracteres.
details-institution = A instituição
details-contact = Contacto e contributo
details-name = Nome da instituição
    .hint = Tal como deve aparecer ao público e na Europeana.
    .missing = Indique o nome da instituição.
details-acronym = Sigla
details-kind = Tipo
    .choose = Escolha…
    .missing = Escolha o tipo de instituição.
details-tax-number = NIF
    .hint = O da instituição, ou o de quem a tutela.
    .missing = Indique o NIF.
    .wrong = Confira o NIF: um NIF português tem 9 algarismos, e o último tem de condizer com os outros. Se for estrangeiro, escolha o país.
details-isil = ISIL
    .hint = O código internacional da instituição, se o tiver.
    .wrong = Um ISIL tem um prefixo, um hífen e até 11 letras ou algarismos, como PT-LiBEX.
details-address = Morada
    .missing = Indique a morada.
details-district = Distrito ou região
details-country = País
details-website = Sítio web
    .wrong = Escreva o endereço do sítio web, como https://www.example.org.
details-contact-name = Pessoa de contacto
    .missing = Indique a pessoa de contacto.
details-email = E-mail de contacto
details-contribution = O que tenciona fornecer
    .hint = Que coleções, quantos objetos, aproximadamente, e em que sistema estão catalogados.
    .missing = Diga o que a instituição tenciona fornecer.
details-code = Código
    .hint = Minúsculas, algarismos e hífenes. Entra em endereços e dá nome ao conjunto OAI-PMH.
    .wrong = Um código tem 1 a 32 caracteres, de a-z, 0-9 e hífen.
    .taken = O código “{ $code }” já pertence a { $name }.
details-profile = Perfil
    .hint = Decide o formulário de catalogação e as regras de exportação.
entity-defaults = Valores por omissão
    .intro = Valem para os registos novos, por formulário ou por lote, quando nada mais é indicado. Os que já existem não mudam.
    .statement = Sem declaração, «Livre» chega à Europeana como «In Copyright».
    .wrong = Escolha uma declaração de direitos da lista.
    .done = Os valores por omissão ficaram guardados.
entity-public-page = Ver a página pública
entity-new = Nova entidade
    .intro = Fica logo aprovada. Bastam o código e o nome.
    .done = A entidade foi criada. Convide agora o seu primeiro gestor.

## Joining

join = Aderir ao RNOD
    .intro = Bibliotecas, arquivos e museus registam aqui o que digitalizaram ou vão digitalizar, e fazem-no chegar à Europeana. Os campos com * são obrigatórios.
    .privacy = O NIF, a morada e os dados de contacto só são vistos pelos administradores do registo e pelos gestores da sua instituição.
    .send = Enviar o pré-registo
join-steps = Como funciona
    .form = Preencha este pré-registo.
    .confirm = Confirme o e-mail, pela ligação que lhe enviamos.
    .agreement = Assine o acordo de fornecimento de dados e devolva-o em PDF.
    .approval = Aprovado o pedido, a pessoa de contacto é convidada como gestora.
join-sent = Confirme o seu e-mail
    .body = Enviámos uma ligação para o e-mail de contacto. O pedido só chega aos administradores depois de a abrir, nos próximos 3 dias. Se não chegar, veja a pasta de spam.
join-confirm = Confirmar o pedido de adesão
    .body = Confirme que este endereço de e-mail é seu e que pede a adesão de { $entity }.
    .button = Confirmar
    .done = O pedido está confirmado. Enviámos-lhe o acordo e uma ligação privada para esta página.
request = Pedido de adesão
    .awaiting-agreement = Falta devolver o acordo assinado.
    .pending = O pedido está completo e aguarda a decisão dos administradores, que receberá por e-mail.
    .changes-asked = Corrija os dados ou envie de novo o acordo, conforme pedem os administradores:
    .rejected = O pedido não foi aceite, por esta razão:
    .approved = O pedido foi aprovado. O convite para o primeiro gestor seguiu por e-mail.
request-decided = Este pedido já foi decidido.
request-closed = Este pedido já foi decidido e não pode ser alterado.
request-agreement = Imprima o acordo, peça a assinatura de quem representa a instituição e devolva-o aqui, digitalizado ou assinado eletronicamente.
    .received = Recebido em { $date }. Se enviar outro, substitui este.
    .print = Ver e imprimir o acordo
request-amend = Rever ou corrigir os dados
    .send = Enviar as correções

## The agreement

agreement-title = Acordo de fornecimento de dados
    .place = Local e data
    .name = Nome e cargo de quem representa a Entidade
    .signature = Assinatura
agreement-parties = Entre { $provider } (o Registo) e { $entity }, com o NIF { $number } e morada em { $address } (a Entidade).
agreement-default = 1. A Entidade fornece ao Registo descrições dos seus objetos digitais, com as ligações para eles, e mantém-nas corretas.

    2. O Registo pode publicar essas descrições e transmitir à Europeana as que a Entidade assinalar para esse fim, nas condições de reutilização da Europeana.

    3. Os objetos digitais e os direitos sobre eles ficam com os seus titulares.

    4. A Entidade pode corrigir ou retirar as suas descrições a qualquer momento.

    5. Qualquer das partes pode pôr fim a este acordo, por escrito.
agreement-how-to-print = Para imprimir ou guardar em PDF, use «Imprimir» no navegador (Ctrl+P).
agreement-download = Descarregar o acordo assinado (PDF)
agreement-file = Acordo assinado
    .hint = Um ficheiro PDF, até 10 MiB.
    .send = Enviar o acordo
    .missing = Escolha um ficheiro PDF.
    .wrong = Este ficheiro não é um PDF. Digitalize ou guarde o acordo nesse formato.
    .done = O acordo assinado foi recebido.

## Review

queue-all = Todas
    .pending = Pendentes
    .awaiting-agreement = A aguardar acordo
    .changes-asked = Alterações pedidas
    .approved = Aprovadas
    .rejected = Recusadas
    .suspended = Suspensas
queue-no-mail = Este registo não tem servidor de e-mail: quem pedir a adesão não recebe a ligação de confirmação, que fica na pasta outbox do servidor.
queue-search = Nome, código, NIF ou e-mail
queue-since = Desde
queue-empty = Ainda não há entidades. Os pedidos de adesão aparecem aqui; também pode criar uma entidade diretamente.
review-lookalikes = Pode ser a mesma instituição
    .shared = Em comum:
review-work = Registos e lotes
    .intro = Ao abri-los, passa a trabalhar em nome desta entidade.
    .upload = Enviar um lote
review-lots = { $count ->
    [one] { $count } lote
   *[other] { $count } lotes
    }
review-no-agreement = Não há acordo assinado em arquivo.
review-file-agreement = Arquivar um acordo recebido por outra via
review-timeline = Cronologia
decision = Decisão
    .approved = Suspender termina as sessões dos seus utilizadores e tira os seus registos do sítio público e das exportações, até ser readmitida.
    .suspended = Readmitir deixa os seus utilizadores entrar e repõe os seus registos.
decision-approve = Aprovar
decision-ask-changes = Pedir alterações
decision-reject = Recusar
decision-suspend = Suspender
decision-reinstate = Readmitir
decision-manager = Primeiro gestor
    .hint = Recebe o convite, se aprovar.
decision-reason = Razão
    .hint = Segue por e-mail para a entidade.
    .missing = Escreva a razão, para a entidade saber o que fazer.
decision-done = A decisão ficou registada e segue por e-mail para a entidade.
decision-stale = Essa decisão não se aplica ao estado atual da entidade ({ $status }).
acting = Está a trabalhar em nome de { $entity }.
    .start = Trabalhar em nome desta entidade
    .stop = Deixar de trabalhar em seu nome
    .stopped = Já não está a trabalhar em nome de nenhuma entidade.

## Settings

settings-wording = Texto do acordo
    .intro = É o que os candidatos recebem e assinam; as partes e as linhas de assinatura são acrescentadas. Uma língua em branco usa o texto de outra; com todas em branco, vale o texto por omissão.
    .default = Ver o texto por omissão
    .pt = Em português
    .en = Em inglês
    .ca = Em catalão
    .done = O texto do acordo ficou guardado.
settings-mail = E-mail
    .smtp = As mensagens saem por SMTP, em nome de { $email }. As que ainda não saíram esperam entre as tarefas.
    .outbox = Não há servidor de e-mail (RNOD_SMTP_URL). As mensagens ficam na pasta outbox do servidor, e quem convida vê a ligação para a fazer chegar.
settings-links = Verificação de ligações
    .body = Liga-se e desliga-se junto do relatório de qualidade.

## Mail

mail-confirm = Confirme o pedido de adesão ao RNOD
    .body = Este endereço foi dado como contacto num pedido de adesão ao RNOD. Para o confirmar, abra esta ligação:
    .closing = A ligação dura 3 dias. Se não fez o pedido, ignore esta mensagem e ele será apagado.
mail-agreement = Acordo de fornecimento de dados ao RNOD
    .body = Recebemos o pedido de adesão de { $entity }. Falta assinar o acordo que segue abaixo. Nesta página privada pode imprimi-lo, devolvê-lo assinado em PDF e acompanhar o pedido:
    .closing = Guarde esta mensagem e não partilhe a ligação, que dura 180 dias.
    .signature = Local e data: ______________________________

        Nome e cargo: ______________________________

        Assinatura: ________________________________
mail-pending = Pedido de adesão por decidir: { $entity }
    .body = O pedido de { $entity } tem o acordo assinado e aguarda decisão:
mail-approve = Adesão ao RNOD aprovada
    .body = O pedido de adesão de { $entity } foi aprovado.
mail-ask-changes = O pedido de adesão ao RNOD precisa de alterações
    .body = Antes de decidir o pedido de { $entity }, os administradores pedem o seguinte:
    .link = Pode corrigir os dados ou enviar de novo o acordo na sua página privada:
mail-reject = Pedido de adesão ao RNOD recusado
    .body = O pedido de adesão de { $entity } não foi aceite, por esta razão:
mail-suspend = Participação no RNOD suspensa
    .body = A participação de { $entity } foi suspensa. Até à readmissão, os seus utilizadores não entram e os seus registos não são mostrados nem exportados; nada é apagado. A razão:
mail-reinstate = Participação no RNOD retomada
    .body = A suspensão de { $entity } terminou. Os seus utilizadores podem entrar e os seus registos estão de volta.
