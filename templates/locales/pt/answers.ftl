questions = Como ler a sua exportação
    .hint = Responda uma vez. Quando o lote é aplicado, a entidade guarda as respostas para os próximos lotes e recolhas.
    .none = Não há nada a perguntar. O que corrigir aqui fica guardado para os próximos lotes e recolhas.
questions-column = Colunas da folha de cálculo
    .hint = Diga a que campo corresponde cada coluna. As que ficarem sem resposta são deixadas de fora.
    .unknown = Não reconhecida: fica de fora
questions-type = Tipos que não conhecemos
    .hint = Diga que tipo de recurso designa cada palavra.
    .unknown = Sem resposta
questions-link = Ligações
    .hint = Abra um exemplo e diga o que são as ligações com esta forma. O * é a parte que muda de registo para registo.
    .unknown = Decidir pelo endereço
questions-settled-column = Colunas reconhecidas ({ $count })
questions-settled-link = Formas de ligação já atribuídas ({ $count })
questions-as-read = { $what } (reconhecida)
questions-undo = Retirar a resposta
questions-guess = Sugestão: { $what }
questions-accept = Aceitar as sugestões e ver o efeito
questions-records = { $count ->
    [one] Em { $count } registo
   *[other] Em { $count } registos
}
questions-effect = { $count ->
    [one] { $what }: { $count } registo
   *[other] { $what }: { $count } registos
}
questions-sample-record = Um dos registos, tal como vai ficar

link-use-page = { field-origin_url }
link-use-copy = { field-copy_url }
link-use-thumbnail = { field-thumbnail_url }
link-use-unused = Sem uso

replace = Localizar e substituir
    .hint = Só texto simples: contam as maiúsculas, os acentos e os espaços.
    .removal-hint = Para retirar uma regra, apague os seus dois textos.
    .saved-hint = A regra vale para os próximos lotes e recolhas. Para mudar os registos que já cá estão, use a edição em lote.
replace-find = Localizar
replace-with = Substituir por
replace-in = Onde
replace-in-links = Todas as ligações
replace-in-texts = Todos os campos de texto
replace-nothing = (nada)
replace-effect = { $count ->
    [one] Altera { $count } registo.
   *[other] Altera { $count } registos.
}
replace-trial = Experimentada nos registos que já cá estão, alteraria { $changed } de { $tried }.
replace-try = Experimentar
replace-save = Guardar a regra
replace-needs-text = Escreva o texto a localizar.
replace-needs-place = Escolha onde substituir.
replace-too-long = O texto não pode ter mais de { $most } caracteres.
replace-too-many = Não pode haver mais de { $most } regras de substituição.
finding-replacement-breaks-link = Depois da substituição, { $detail } deixaria de ser um endereço; ficou como estava.
    .title = Ligação não substituída
finding-replacement-too-long = Substituir «{ $detail }» tornaria o registo demasiado grande; o valor ficou como estava.
    .title = Texto não substituído

answers-title = Respostas guardadas
    .intro = O que a entidade respondeu nas pré-visualizações dos seus lotes. Vale para cada novo lote, recolha ou envio pela API. Esquecer uma resposta não altera os registos que já cá estão.
answers-none = Ainda não há respostas guardadas.
answers-about = Pergunta
answers-source = Na origem
answers-meaning = Passa a
answers-since = Desde
answers-column = Coluna
answers-type = Tipo
answers-link = Forma de ligação
answers-replacement = Substituição: { $place }
answers-forget = Esquecer
answers-forgotten = A resposta foi esquecida.
answers-saved = A regra foi guardada.
audit-answer-added = Regra de substituição guardada
audit-answer-forgotten = Resposta esquecida

batch-thumbnails = Construir miniaturas
batch-thumbnail-template = Modelo do endereço da miniatura
    .hint = Use {"{001}"} para o número de origem, {"{page}"} para a ligação Ver na origem, {"{number}"} para o último número dessa ligação, {"{copy}"} para o endereço da cópia digital sem a extensão, ou {"{file}"} só para o nome desse ficheiro.
batch-replace-thumbnails = Substituir também as miniaturas que já existem
batch-bad-thumbnail-template = «{ $value }» não serve de modelo: tem de dar um endereço e usar um dos marcadores indicados.
finding-thumbnail-not-built = Falta a este registo o número ou a ligação de que o modelo precisa.
    .title = Miniatura não construída
