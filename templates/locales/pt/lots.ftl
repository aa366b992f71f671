lot-kind-upload = Ficheiro
lot-kind-harvest = Recolha
lot-kind-batch = Edição em lote
lot-state-receiving = A receber
lot-state-reading = A ler
lot-state-previewed = Por aplicar
lot-state-applying = A aplicar
lot-state-applied = Aplicado
lot-state-stopped = Interrompido
lot-state-undoing = A desfazer
lot-state-undone = Desfeito
lot-state-cancelled = Cancelado
lot-state-failed = Não foi lido
lot-state-expired = Expirado
lot-outcome-new = Novo
    .list = Novos
lot-outcome-updated = Atualizado
    .list = Atualizados
lot-outcome-unchanged = Sem alterações
    .list = Sem alterações
lot-outcome-withdrawn = Retirado
    .list = Retirados
lot-outcome-rejected = Rejeitado
    .list = Rejeitados
lot-outcome-absent = Nada a retirar
    .list = Nada a retirar
lot-outcome-skipped = Ignorado
    .list = Ignorados
lot-held-back = Não vão para a Europeana
lot-position = Posição
lot-result = Resultado
lot-severity = Gravidade
lot-code = Código
lot-finding = Ocorrência
lot-error = Erro
lot-warning = Aviso

## Refusals

lot-needs-file = Escolha um ficheiro ou cole os registos na caixa de texto.
lot-not-now = Isso não é possível com o lote neste estado: { $state }.
lot-unknown = Não há nenhum lote com o número { $number }.
lot-preview-changed = Entretanto alguém mudou as opções deste lote. Veja a nova pré-visualização antes de o aplicar.
lot-server-failed = O servidor não conseguiu ler o lote. O problema não é do ficheiro: tente lê-lo de novo, ou avise a administração.
batch-needs-records = Não escolheu nenhum registo.
batch-needs-change = Escolha pelo menos uma alteração.

## Findings

finding-duplicate-id = O registo na posição { $detail } deste lote já tem este número. Dê a cada registo um número próprio.
    .title = Número repetido
finding-nothing-to-withdraw = Vem marcado como apagado, mas não existe no registo ou já foi retirado.
    .title = Nada a retirar
finding-withdrawn-by-hand = Foi retirado à mão e assim continua. Para o repor, abra o seu histórico.
    .title = Retirado à mão
finding-restored = Tinha sido retirado por um lote e volta a ficar visível.
    .title = Reposto
finding-overwrites-edit = Este campo foi editado à mão, e o lote substitui essa edição.
    .title = Substitui uma edição manual
finding-edit-kept = Este campo foi editado à mão, e essa edição mantém-se.
    .title = Edição manual mantida
finding-changed-since-preview = O registo mudou depois da pré-visualização, por isso o lote não lhe tocou. Envie-o de novo se ainda o quiser alterar.
    .title = Mudou depois da pré-visualização
finding-not-undone = O registo foi alterado depois deste lote, por isso ficou como está.
    .title = Não desfeito: alterado entretanto
finding-not-own-record = O registo { $detail } não é desta entidade. Edite uma entidade de cada vez.
    .title = De outra entidade

## Jobs

job-read-lot = Ler um lote
job-apply-lot = Aplicar um lote
job-undo-lot = Desfazer um lote
job-purge-lot = Apagar os ficheiros de um lote
job-expire-lots = Fechar lotes nunca aplicados

## Options

lot-unknown-option = «{ $value }» não é uma das opções.
lot-bad-link-template = «{ $value }» não serve de modelo: escreva um endereço http(s) com {"{001}"} no lugar do número do registo.
batch-bad-link = «{ $value }» não é o início de um endereço web (http:// ou https://).
batch-needs-both-links = Indique o início antigo e o novo.

## Mail

lot-mail-subject = Lote { $number }: { $state }
lot-mail-body = O trabalho sobre o lote { $number } terminou. Estado: { $state }. Veja o resultado aqui:
