harvest-intro = Se o seu catálogo ou repositório tem um serviço OAI-PMH, o RNOD pode ir lá buscar os registos e acompanhar as alterações.
harvest-none = Ainda não há fontes.
harvest-add = Adicionar uma fonte
harvest-source = Fonte
harvest-address = Endereço OAI-PMH
    .hint = No Koha termina em /cgi-bin/koha/oai.pl; no CONTENTdm, em /oai/oai.php; no DSpace, em /oai/request.
harvest-look = Consultar a fonte
harvest-look-again = Atualizar a amostra
harvest-what = O que recolher
harvest-set = Conjunto
harvest-all-sets = Todos os registos
harvest-format = Formato
    .hint = O UNIMARC, o MARC 21, o EDM e o ESE trazem mais informação do que o Dublin Core.
harvest-vocabulary-unimarc = UNIMARC
harvest-vocabulary-marc = MARC XML
harvest-vocabulary-edm = EDM (Europeana)
harvest-vocabulary-ese = ESE (Europeana)
harvest-vocabulary-qdc = Dublin Core qualificado
harvest-vocabulary-dc = Dublin Core simples
harvest-sample = Como chegariam os primeiros registos
harvest-sample-empty = O início desta lista não tem registos ativos.
harvest-sample-goes = Segue para a Europeana
harvest-sample-held = Aceite, sem seguir para a Europeana
harvest-sample-rejected = Rejeitado
harvest-when = Quando e como
harvest-options = Opções dos lotes
harvest-name = Nome
    .hint = Identifica a fonte e os seus lotes.
harvest-schedule = Frequência
harvest-schedule-manual = Só a pedido
harvest-schedule-daily = Todos os dias
harvest-schedule-weekly = Todas as semanas
harvest-review = Rever cada lote antes de o aplicar
    .hint = Sem revisão, o lote é aplicado logo e pode ser desfeito.
harvest-lots = Lotes
harvest-lots-applied = Aplicados automaticamente
harvest-lots-reviewed = Ficam à espera de revisão
harvest-save-and-run = Guardar e recolher agora
harvest-edit = Alterar
    .title = Alterar a fonte
harvest-edit-note = Se mudar as opções dos lotes, a próxima recolha volta a pedir todos os registos, para lhes aplicar as novas.
harvest-remove = Remover a fonte
    .hint = Os registos e os lotes já recolhidos ficam.
    .confirm = Remover esta fonte?
harvest-run = Recolher agora
harvest-resume = Retomar
harvest-everything = Recolher tudo de novo
harvest-stop = Parar
harvest-refresh = Atualizar a página
harvest-next = Próxima recolha
harvest-last = Última recolha
harvest-never = Nunca
harvest-runs = Recolhas
harvest-started = Início
harvest-since = Alterações desde { $date }
harvest-result = Resultado
harvest-lot = Lote { $number }
harvest-nothing-new = Nada de novo
harvest-awaits-review = O último lote está à espera de revisão. Até ser aplicado ou cancelado, não há recolhas agendadas.
    .remedy = Rever o lote
harvest-so-far = { $count ->
    [one] { $count } registo recebido até agora.
   *[other] { $count } registos recebidos até agora.
    }
harvest-state-fetching = A recolher
harvest-state-stopped = Interrompida
harvest-state-fetched = Concluída
harvest-added = A fonte foi guardada e a recolha começou.
harvest-changed = A fonte foi alterada.
harvest-removed = A fonte foi removida.
harvest-resumes = Nenhum registo foi alterado. As páginas já recebidas ficam guardadas, e a próxima recolha continua a partir delas.
harvest-mail-subject = A recolha de «{ $name }» falhou
harvest-mail-body = A recolha de «{ $name }» parou antes do fim.
job-harvest = Recolher uma fonte
job-schedule-harvests = Iniciar as recolhas agendadas
audit-harvest-added = Fonte de recolha adicionada
audit-harvest-changed = Fonte de recolha alterada
audit-harvest-removed = Fonte de recolha removida

## Failures

harvest-bad-address = Indique o endereço completo do serviço, a começar por http:// ou https://.
harvest-no-format = A fonte não oferece Dublin Core, MARC XML, ESE nem EDM.
harvest-stopped-by-hand = A recolha foi parada a pedido.
harvest-failed-private = { $detail } é um endereço privado ou local. Só pode ser usado se a administração do registo o indicar em RNOD_ALLOW_HOSTS.
harvest-failed-timeout = A fonte não respondeu a tempo.
harvest-failed-connection = Não foi possível comunicar com a fonte ({ $detail }).
harvest-failed-status = A fonte respondeu com o erro HTTP { $detail }.
harvest-failed-cut-short = A resposta da fonte acabou a meio.
harvest-failed-web-page = O endereço devolve uma página web (HTML), e não um serviço OAI-PMH. Confirme-o com quem gere o catálogo.
harvest-failed-not-oai = A resposta da fonte não é OAI-PMH.
harvest-failed-response-too-large = Uma resposta da fonte ultrapassa o limite de 64 MiB.
harvest-failed-format = A fonte não oferece este formato (cannotDisseminateFormat).
harvest-failed-oai = A fonte recusou o pedido ({ $detail }).
harvest-failed-set = A fonte não tem o conjunto «{ $detail }». Pode ter sido removido ou mudado de nome.
harvest-failed-token-repeats = A fonte repete um resumptionToken, pelo que a lista nunca acabaria. Avise quem a gere.
harvest-failed-too-long = A lista ultrapassa o limite de { $pages } páginas ou { $size } MiB. Recolha um conjunto de cada vez.
harvest-failed-here = O RNOD teve uma falha interna durante a recolha.
harvest-failed-no-certificates = O servidor do registo não tem certificados de raiz, necessários para um endereço https. A administração tem de os instalar (o pacote ca-certificates).
harvest-interrupted = O comando foi interrompido.

## Records that a source no longer lists

harvest-vanished = Registos que desapareceram da fonte
    .hint = Se a fonte está apenas a ser reconstruída, deixe-os ficar: esta lista esvazia-se quando eles voltarem. Nada é retirado até aplicar o lote, e um registo que volte à fonte é reposto.
harvest-vanished-count = { $count ->
    [one] { $count } registo continua público aqui, mas já não consta da fonte.
   *[other] { $count } registos continuam públicos aqui, mas já não constam da fonte.
    }
    .remedy = Ver quais são e retirá-los
harvest-vanished-none = Nenhum registo desapareceu da fonte.
harvest-vanished-withdraw = Preparar a retirada
harvest-vanished-not-now = Espere que a recolha desta fonte termine.

## Findings

finding-short-list = A lista da fonte acabou antes do total anunciado ({ $detail } registos). O que chegou é aproveitado, e a próxima recolha volta a pedir desde a mesma data.
    .title = Lista incompleta
finding-still-listed = Esta fonte eliminou-o, mas fica, porque ainda consta de «{ $detail }».
    .title = Ainda consta de outra fonte
finding-identifier-renamed = A fonte chamava-lhe { $detail }. O registo guardado passa a ter o novo identificador.
    .title = Identificador alterado
finding-maybe-renamed = Tem o título e a página do registo recolhido como { $detail }. Se a fonte mudou os identificadores, desfaça este lote e recolha tudo de novo: os registos são então atualizados, e não duplicados.
    .title = Talvez um registo conhecido com novo identificador
finding-vanished = O registo { $detail } já não consta da fonte, mas continua público aqui.
    .title = Desapareceu da fonte
