agreement-isbn = mesmo ISBN
agreement-ismn = mesmo ISMN
agreement-issn = mesmo ISSN
agreement-description = mesma descrição
match-warning = Outra entidade tem esta edição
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
check-intro = Envie a lista do que pensa digitalizar e receba uma folha de cálculo que diz, obra a obra, se alguém já o fez. Nada fica guardado.
check-file = Ficheiro
    .hint = Qualquer ficheiro que sirva para um lote: UNIMARC, Dublin Core, CSV, Excel ou ZIP. Basta uma folha com as colunas Título, Autor e Ano, ou ISBN.
check-format = Formato da resposta
    .xlsx = Excel (XLSX)
    .csv = CSV
check-submit = Verificar e descarregar
check-answers = As respostas
check-method = Compara-se o ISBN, ISSN ou ISMN, ou então o título, o primeiro autor e o ano. Outro volume, ou uma edição de outro ano, não conta.
check-no-file = Escolha um ficheiro.
check-file-name = verificacao
check-deleted = O ficheiro dá este registo como apagado.
check-nothing-to-compare = Não tem título, nem um ISBN, ISSN ou ISMN válido para comparar.
check-no-year = Sem ano nem um ISBN, ISSN ou ISMN válido, só se comparou com as obras sem data.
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
verdict-digitised = Digitalizado
    .meaning = Já existe em formato digital, na sua entidade ou noutra.
verdict-planned = Planeado
    .meaning = Uma entidade registou a intenção de o digitalizar.
verdict-free = Livre
    .meaning = Ninguém o registou. Envie a lista como lote de intenções, para que os outros saibam.
verdict-unchecked = Não verificado
