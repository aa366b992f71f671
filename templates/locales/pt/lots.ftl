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
    .one = Não vai para a Europeana:
lot-position = Posição
lot-result = Resultado
lot-severity = Gravidade
lot-code = Código
lot-finding = Ocorrência
lot-error = Erro
lot-warning = Aviso

## Refusals

lot-needs-file = Escolha um ficheiro ou cole os registos na caixa de texto.
lot-choose-again = Escolha de novo o ficheiro: o navegador não o guarda.
lot-over-quota = Os lotes desta entidade já ocupam todo o espaço que lhe cabe ({ $count } MiB). Em «Lotes», cancele os que estão por aplicar, ou peça mais espaço à administração.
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

## Pages

lot = Lote
lot-number = Lote { $number }
lot-read = Lidos
lot-read-count = { $count ->
    [one] { $count } registo lido
   *[other] { $count } registos lidos
    }
lots-none = Ainda não há lotes. Envie a exportação do seu catálogo ou uma folha de cálculo.
lot-new = Enviar um lote
    .intro = Primeiro verá o que o lote faria. Nada muda até o aplicar, e pode desfazê-lo depois.
lot-files = Ficheiros
    .hint = UNIMARC ou MARC 21 (ISO 2709, XML ou texto), Dublin Core, ESE, EDM, Excel, ODS ou CSV; um ou vários, também em ZIP. O formato e a codificação são detetados.
lot-paste = Ou cole os registos
lot-pasted = Registos em texto
    .hint = Tal como aparecem na vista UNIMARC do catálogo ou no MarcEdit, um campo por linha.
lot-pasted-name = Texto colado
lot-send = Enviar e pré-visualizar
lot-sending = A enviar…
lot-no-system = Sem sistema de gestão?
    .advice = Preencha o nosso modelo de folha de cálculo, uma linha por registo, e envie-o aqui.
lot-options = Opções do lote
    .hint = Valem para os registos que não tragam o seu próprio valor. «Sem escolha» mantém o que já está guardado; nos registos novos, usa as predefinições.
lot-more-options = Mais opções
lot-statement-hint = Sem declaração, «Livre» chega à Europeana como «In Copyright» (protegido por direitos de autor).
lot-override = Sobrepor estas escolhas às dos registos
    .hint = Ignora o campo 958. Um registo «Interno» continua sempre interno.
lot-link-template = Modelo de ligação
    .hint = Para registos sem ligação. Por exemplo, https://opac.example.org/record/{"{001}"}, em que {"{001}"} é o número do registo.
lot-language = Língua, quando falta
lot-resource-type = Tipo de recurso, quando falta
lot-cataloguing-language = Língua de catalogação, quando falta
lot-iiif = Este servidor CONTENTdm oferece IIIF
    .hint = As imagens ficam com manifesto e imagem inteira, que a Europeana mostra e valoriza.
lot-column-lines = Colunas a ler como um campo
    .hint = Uma por linha, como Denominação=title. Também as pode escolher depois, na pré-visualização.
lot-bad-column = «{ $value }» não serve: escreva o cabeçalho, o sinal = e o nome de um campo, como Denominação=title.
lot-sample-link = Experimente uma das ligações
lot-encoding = Codificação
lot-detect = Detetar
lot-thumbnail-form = Miniaturas CONTENTdm
lot-thumbnail-form-cgi-bin = Versões 4 e 5 (/cgi-bin/)
lot-thumbnail-form-utils = Versão 6 (/utils/)
lot-thumbnail-form-digital = Versão atual (/digital/)
lot-keep-edits = Manter as edições feitas à mão
    .hint = Os campos corrigidos aqui no registo ficam como estão; os outros são atualizados.
lot-running = Pode sair desta página. Se demorar, avisamos por e-mail quando terminar.
lot-preview = Pré-visualização: ainda nada foi alterado.
    .writes = { $count ->
        [0] O lote não cria, altera nem retira nenhum registo.
        [one] Aplicar o lote cria, altera ou retira { $count } registo.
       *[other] Aplicar o lote cria, altera ou retira { $count } registos.
        }
    .expires = Expira a { $date }.
lot-overwrites = { $count ->
    [one] Este lote substitui edições feitas à mão em { $count } registo.
   *[other] Este lote substitui edições feitas à mão em { $count } registos.
    }
lot-no-links = { $count ->
    [one] { $count } registo não tem ligação.
   *[other] { $count } registos não têm ligação.
    }
    .remedy = Indique um modelo de ligação, ou marque-os como intenções de digitalização.
lot-unknown-columns = Colunas não reconhecidas: { $names }.
    .remedy = Diga a que campos correspondem.
lot-columns = Colunas da folha de cálculo
lot-read-again = Atualizar a pré-visualização
    .hint = Mude o que precisar: o lote é lido de novo, sem ter de o voltar a enviar.
lot-try-again = Tentar ler de novo
lot-is-applied = O lote foi aplicado. Se algo correu mal, pode desfazê-lo.
lot-changed-since-preview = { $count ->
    [one] { $count } registo mudou depois da pré-visualização, e foi ignorado.
   *[other] { $count } registos mudaram depois da pré-visualização, e foram ignorados.
    }
lot-is-stopped = O lote foi cancelado a meio. Abaixo está a parte que chegou a ser aplicada, e que pode desfazer.
lot-is-undone = O lote foi desfeito: os registos que criou foram retirados e os que alterou foram repostos. Abaixo está o que tinha feito.
lot-not-undone = { $count ->
    [one] { $count } registo foi alterado depois deste lote, e ficou como está.
   *[other] { $count } registos foram alterados depois deste lote, e ficaram como estão.
    }
lot-is-cancelled = O lote foi cancelado. Nenhum registo foi alterado.
lot-is-expired = O lote nunca foi aplicado e expirou. Nenhum registo foi alterado.
lot-apply = Aplicar o lote
lot-cancel = Cancelar o lote
lot-undo = Desfazer o lote
    .confirm = Retirar os registos que este lote criou e repor os que alterou?
lot-see-records = Ver os registos
lot-edit-records = Editá-los em lote
lot-findings = Ocorrências
    .none = Nada a assinalar.
    .download = Descarregar as ocorrências (CSV)
    .rejected = Descarregar os rejeitados, para corrigir
lot-duplicates-all = Ver todos ({ $count })
lot-as-read = Como foi lido
lot-format = Formato
lot-accents = Os acentos estão certos?
    .remedy = Ler com outra codificação
lot-going = { $count ->
    [0] Nenhum registo deste lote vai para a Europeana.
    [one] { $count } registo deste lote vai para a Europeana.
   *[other] { $count } registos deste lote vão para a Europeana.
    }
lot-flag-them = Mudar «Exportar Europeana» nas opções do lote
lot-tiers-estimated = Níveis estimados, sem verificar as ligações.
finding-possible-duplicate = Outra entidade já digitalizou, ou tenciona digitalizar, esta edição.
    .title = Já registado por outra entidade

## Batch edit

batch-intro = { $count ->
    [one] Escolheu { $count } registo. Verá o resultado antes de o aplicar, e pode desfazê-lo depois.
   *[other] Escolheu { $count } registos. Verá o resultado antes de o aplicar, e pode desfazê-lo depois.
    }
batch-fields = Campos a alterar
batch-changes = Alterações
batch-keep = Não alterar
batch-no-statement = Sem declaração
batch-keep-languages = Dar estas línguas só aos registos que não têm nenhuma
batch-links = Mudança de servidor
    .hint = Substitui o início de todas as ligações que comecem assim.
batch-old-links = Início antigo
batch-new-links = Início novo
batch-withdraw = Retirar os registos
    .hint = Deixam de aparecer na pesquisa e na Europeana. As outras alterações são ignoradas.
batch-preview = Pré-visualizar
