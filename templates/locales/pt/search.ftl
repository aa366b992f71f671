facet-status = Estado
facet-type = Tipo de recurso
facet-entity = Entidade
facet-language = Língua
facet-rights = Direitos de acesso
facet-object_type = Tipo de objeto
facet-level = Nível de descrição
facet-year = Ano
facet-content_tier = Nível de conteúdo
facet-metadata_tier = Nível de metadados
facet-problem = A melhorar
facet-lot = Lote
facet-month = Mês de registo
facet-reuse = Posso reutilizar?
facet-author_heading = Autor
facet-subject_heading = Assunto
facet-publisher_name = Editor
facet-place = Local de publicação
facet-series = Coleção
facet-part_of = Faz parte de
facet-parent_id = Faz parte do registo com o n.º de origem
facet-whole_title = Título
reuse-open = Sim, livremente
reuse-conditions = Sim, com condições
reuse-permission = Só com autorização
reuse-unstated = Sem indicação: pergunte à entidade

search-box-q = Todos os campos
search-box-title = Título
search-box-author = Autor
search-box-subject = Assunto
search-box-publisher = Editor
search-box-identifier = Identificador
    .hint = ISBN, ISSN, ISMN, cota ou número
search-sort-relevance = Relevância
search-sort-title = Título
search-sort-year = Ano, crescente
search-sort-year-desc = Ano, decrescente
search-sort-newest = Registos mais recentes
search-sort-oldest = Registos mais antigos
search-sort-changed = Última alteração
search-view-list = Lista
search-view-thumbnails = Miniaturas

search-status-going = Vai para a Europeana
search-status-withdrawn = Retirado
search-status-entity = Retido: entidade não aprovada
search-status-internal = Retido: interno
search-status-intention = Retido: intenção
search-status-not-flagged = Retido: não marcado para exportar
search-status-no-language = Retido: sem língua

search-not-ready = O índice de pesquisa ainda está a ser atualizado, e faltariam registos. Tente de novo daqui a pouco.
search-nothing-selected = Nenhum registo foi selecionado. Marque alguns na lista, ou escolha todos os resultados.

search-title = Pesquisar no registo
search-submit = Pesquisar
search-placeholder = Título, autor, assunto, ISBN…
search-advanced = Pesquisa avançada
search-syntax = Acentos, grafia e plurais não contam: «pharmacia» encontra «farmácias». Use aspas para uma frase exata, -palavra para a excluir e hist* para palavras que começam assim.
search-from = Do ano
search-to = Até ao ano
search-since = desde { $year }
search-until = até { $year }
search-apply = Aplicar
search-sort = Ordenar
search-narrow = Filtrar
search-more = Mais { $count }
search-by-year = Registos por ano de publicação
search-filters = Filtros ativos
search-remove = Retirar o filtro
search-clear = Limpar filtros
search-nothing = Não foi encontrado nenhum registo
search-respelt = Queria dizer
search-drop = Pesquisar sem «{ $filter }»
search-advice = Todas as palavras têm de constar do registo. Experimente menos palavras, ou só o apelido do autor.
search-past-the-end = Os resultados acabam antes desta página. Ir para a primeira.
search-too-long = Uma pesquisa tem no máximo { $count } caracteres; o resto foi ignorado.
search-partial = O índice de pesquisa está a ser atualizado. Por momentos, podem faltar registos.
search-unsure-years = { $count ->
    [one] O último registo tem um ano só em parte conhecido, que pode ficar fora deste intervalo.
   *[other] Os últimos { $count } registos têm um ano só em parte conhecido, que pode ficar fora deste intervalo.
    }
    .left = { $count ->
        [one] Há mais um registo com um ano só em parte conhecido, que pode ser deste intervalo.
       *[other] Há mais { $count } registos com um ano só em parte conhecido, que pode ser deste intervalo.
        }
    .leave = Excluir os anos incertos
    .take = Incluir os anos incertos
