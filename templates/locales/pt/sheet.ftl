sheet-name = Registos
sheet-contributors = Contribuidores
sheet-too-long = [Demasiado longo para uma célula. Está completo na exportação em CSV.]

## What a column can be read as, besides the fields

sheet-column-links = Ligações, distinguidas pelo endereço
sheet-column-imprint = Lugar : editor, data
sheet-column-labelled_note = Nota, precedida do nome da coluna
sheet-column-author_dates = Datas do primeiro autor
sheet-column-series_number = Número na coleção
sheet-column-holding_library = Biblioteca da cota
sheet-column-ignore = Deixar de fora

## Hints in the template

sheet-hint-origin = Um número seu, diferente em cada linha. Com ele, reenviar a folha atualiza os registos em vez de os duplicar.
sheet-hint-authors = Apelido, Nome, datas. Separe vários com ; e, se preciso, junte o papel ou o tipo: Costa, Ana [Autor secundário]
sheet-hint-coded = O nome ou o código. Separe vários com ;
sheet-hint-link = Um endereço completo (https://…). Cada registo precisa de pelo menos uma destas ligações, salvo se for uma intenção de digitalização.
sheet-hint-holding = A cota, ou Biblioteca: cota. Separe várias com uma barra vertical (|).
sheet-hint-semicolon = Separe vários valores com ;
sheet-hint-bar = Separe vários valores com uma barra vertical (|).

## Reading

sheet-skipped = A folha «{ $name }» não foi lida: não tem um cabeçalho com colunas conhecidas.
sheet-hidden = A folha «{ $name }» não foi lida porque está oculta.
sheet-rows-above = Em «{ $name }» o cabeçalho foi encontrado na linha { $row }, e as { $count } linhas acima dele não foram lidas. Se tiverem registos, passe-as para baixo desse cabeçalho ou para outro ficheiro.
finding-unknown-column = A coluna «{ $detail }» não é conhecida e foi ignorada em todas as linhas. Dê-lhe o nome que tem no modelo, ou associe-a a um campo na pré-visualização.
    .title = Coluna desconhecida
finding-row-too-wide = A linha { $detail } tem mais células do que o cabeçalho. Ponha entre aspas o texto que contém o separador.
    .title = Linha com células a mais
finding-row-unclosed = Na linha { $detail } abrem-se aspas que nunca se fecham.
    .title = Aspas por fechar
finding-row-cut-short = O ficheiro acaba a meio da linha { $detail }. Guarde-o e envie-o de novo.
    .title = Linha incompleta
finding-row-too-large = A linha { $detail } ultrapassa o limite de 1 MiB por registo.
    .title = Linha demasiado grande
finding-bad-number = «{ $detail }» não é um número de registo RNOD. Num registo novo, deixe a célula vazia.
    .title = Número RNOD inválido
finding-number-rounded = A folha de cálculo arredondou este número para { $detail } e perdeu algarismos. Formate a coluna como texto e escreva-o de novo.
    .title = Número arredondado
finding-number-restored = A folha de cálculo mudou este valor para um número ou uma data; foi lido como { $detail }. Confirme-o.
    .title = Número reposto
finding-date-may-be-year = Esta data pode ser o ano { $detail } escrito numa célula com formato de data. Se for, formate a coluna como texto e escreva-o de novo.
    .title = Data que pode ser um ano
finding-cell-error = A célula tem o erro de fórmula { $detail } e foi ignorada.
    .title = Erro de fórmula
sheet-damaged = «{ $file }» parece uma folha de cálculo, mas está danificada ou protegida por palavra-passe. Abra-a e guarde-a de novo como XLSX, ODS ou CSV.
sheet-other-format = «{ $file }» está protegido por palavra-passe, ou é uma folha de cálculo num formato que não é lido aqui, como XLSB. Guarde-o como XLSX, ODS ou CSV, sem palavra-passe.
sheet-too-large = «{ $file }» ultrapassa um dos limites das folhas de cálculo: 256 MiB de formatação e células vazias, 16 MiB numa célula, ou 64 MiB de hiperligações, células unidas ou células XLS numa folha. Guarde-o como CSV.
sheet-no-rows = «{ $file }» não tem linhas por baixo do cabeçalho.
