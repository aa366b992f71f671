lot-its-records = Registos do lote
    .search = Pesquisar, filtrar ou exportar os que o lote criou ou alterou
lot-badge-nothing-to-apply = Nada a aplicar
lot-badge-changed-nothing = Sem alterações
lot-badge-not-undone = Por desfazer
lot-badge-partly-undone = Desfeito em parte
lot-changed-nothing = O lote não criou, não alterou nem retirou nenhum registo.
lot-is-not-undone = Nada foi desfeito: todos os registos deste lote foram alterados depois dele.
lot-is-partly-undone = O lote foi desfeito só em parte. Pode voltar a desfazê-lo para o que ficou.
lot-options-changed = Mudou as opções, por isso nada foi aplicado ainda. Esta é a nova pré-visualização: confira-a e aplique o lote.
lot-preview-outdated = A pré-visualização anterior tinha deixado de ser verdadeira, e o lote foi lido de novo.
lot-overtaken = Entretanto foi aplicado um lote mais recente, por isso este não foi aplicado: espera que alguém veja a pré-visualização.
lot-apply-failed = O servidor não conseguiu acabar de aplicar o lote. Abaixo está a parte que chegou a ser aplicada. Envie-o de novo, ou avise os administradores.
lot-undo-failed = O servidor não conseguiu acabar de desfazer o lote. Volte a desfazê-lo, ou avise os administradores.
finding-changed-since-sent = O registo mudou depois de o lote ser enviado, e o lote não lhe tocou. Envie-o de novo se ainda quiser a alteração.
    .title = Mudou depois do envio
lot-changed-since-sent = { $count ->
    [one] { $count } registo mudou depois de o lote ser enviado, e ficou como está.
   *[other] { $count } registos mudaram depois de o lote ser enviado, e ficaram como estão.
    }
lot-undo-title = Desfazer o lote { $number }
lot-undo-look-first = Há registos alterados depois deste lote. Primeiro verá o que pode ser desfeito.
lot-undo-withdraws = { $count ->
    [one] Desfazer retira { $count } registo que o lote criou.
   *[other] Desfazer retira { $count } registos que o lote criou.
    }
lot-undo-restores = { $count ->
    [one] Desfazer repõe { $count } registo como estava antes.
   *[other] Desfazer repõe { $count } registos como estavam antes.
    }
lot-undo-nothing = Tal como as coisas estão, desfazer não retira nem repõe nenhum registo.
lot-undo-leaves = { $count ->
    [one] { $count } registo fica como está
   *[other] { $count } registos ficam como estão
    }
    .why = Houve alterações depois deste lote:
    .advice = Se desfizer primeiro esses lotes, por esta ordem, deixam de estar no caminho.
lot-undo-by-hand = Edições à mão
lot-undo-anyway = { $count ->
    [one] Retirar mesmo assim { $count } registo que este lote criou
   *[other] Retirar mesmo assim os { $count } registos que este lote criou
    }
    .hint = Saem da pesquisa e da Europeana. As alterações ficam no histórico de cada um.
lot-back = Voltar ao lote
