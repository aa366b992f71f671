agreement-isbn = mesmo ISBN
agreement-ismn = mesmo ISMN
agreement-issn = mesmo ISSN
agreement-description = mesma descrição
match-warning = Outra entidade tem esta edição
    .own = A sua entidade já tem esta edição
match-own = A sua entidade já registou esta obra
match-own-intention = A sua entidade já registou a intenção de digitalizar esta obra
match-digitised = Já digitalizado por { $entity }
match-intended = { $entity } tenciona digitalizar esta obra
match-dismiss = Não voltar a avisar
match-dismissed = Este aviso não voltará a aparecer.

## Overtaken intentions

overtaken-title = Intenções já digitalizadas por outros
overtaken-intro = Obras que a sua entidade tenciona digitalizar e que outra já digitalizou. Retire a intenção, ou dispense o aviso se for outra edição ou quiser digitalizar o seu exemplar.
overtaken-count = { $count ->
    [one] { $count } das suas intenções já foi digitalizada por outra entidade
   *[other] { $count } das suas intenções já foram digitalizadas por outras entidades
    }
overtaken-all = Ver todas
overtaken-none = Nenhuma das suas intenções foi digitalizada por outra entidade.
overtaken-partial = As suas intenções estão a ser verificadas. Volte a carregar a página dentro de momentos.

## Check before you scan

check-title = Verificar antes de digitalizar
check-intro = Envie a lista do que pensa digitalizar e saiba, obra a obra, se alguém já o fez. Nada fica guardado.
check-file = Ficheiro
    .hint = Qualquer ficheiro que sirva para um lote: UNIMARC, MARC 21, Dublin Core, CSV, Excel ou ZIP. Basta uma folha com as colunas Título, Autor e Ano, ou ISBN.
check-format = Formato da resposta
    .xlsx = Excel (XLSX)
    .csv = CSV
    .page = Nesta página
check-submit = Verificar
check-answers = As respostas
check-method = Compara-se o ISBN, ISSN ou ISMN, ou então o título, o primeiro autor e o ano. Outro volume, ano ou edição, ou outra forma do título ou do nome, é uma possível correspondência.
check-no-file = Escolha um ficheiro.
check-file-name = verificacao
check-deleted = O ficheiro dá este registo como apagado.
check-nothing-to-compare = Não tem título, nem um ISBN, ISSN ou ISMN válido para comparar.
check-no-year = Nada se encontrou de parecido, mas sem ano nem um ISBN, ISSN ou ISMN válido não há certeza.
check-unknown-column = A coluna «{ $name }» não foi reconhecida, e não entrou na comparação.
check-column-position = Posição
check-column-origin-id = N.º de origem
check-column-title = Título
check-column-author = Autor
check-column-year = Ano
check-column-verdict = Situação
check-column-entity = Entidade
check-column-agreement = Motivo
check-column-link = Registo
check-column-remark = Observações
check-only-number = Sem título, só se comparou com os registos que têm ISBN, ISSN ou ISMN.
check-too-many = A lista tem mais de { $count } obras. Divida-a, ou peça no sítio a resposta em folha de cálculo.
check-results = A resposta à sua lista
check-column-work = Obra
check-column-found = Registos encontrados
check-column-candidate = Possível correspondência
check-column-mismatch = O que difere
check-column-candidate-link = Ligação à possível correspondência
verdict-digitised = Digitalizado
    .meaning = Já existe em formato digital, na sua entidade ou noutra.
verdict-planned = Planeado
    .meaning = Uma entidade registou a intenção de o digitalizar.
verdict-possible = Possível correspondência
    .meaning = Há um registo muito parecido, mas algo difere: o volume, o ano, a edição, ou a forma do título ou do nome. Veja-o antes de digitalizar.
verdict-free = Livre
    .meaning = Ninguém o registou. Envie a lista como lote de intenções, para que os outros saibam.
verdict-unchecked = Não verificado
    .meaning = Não foi possível ler a linha, ou ela diz muito pouco para se dar a obra como livre.

## What differs in a possible match

possible-match = { $title } ({ $entity })
    .intention = { $title } (intenção de { $entity })
mismatch = { $aspect }: { $asked } na sua lista, { $registered } no registo
    .said = «{ $value }»
    .unsaid = sem indicação
aspect-title = Título
aspect-volume = Volume
aspect-author = Autor
aspect-year = Ano
aspect-edition = Edição
aspect-series = Número na coleção ou no conjunto
aspect-number = Número normalizado
aspect-publisher = Editor
aspect-type = Tipo de recurso
