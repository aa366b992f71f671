home-title = O património digitalizado, num só lugar
home-intro = Livros, periódicos, mapas, imagens e gravações que bibliotecas, arquivos e museus já digitalizaram, ou vão digitalizar.
home-recent = Últimas entradas
home-all = Ver todos os registos
home-browse = Explorar por tipo
home-empty = Ainda não há registos.
home-join = A sua instituição digitaliza?
    .text = Registe o que já fez e o que planeia, para que ninguém pague duas vezes pela mesma obra, e leve as suas coleções à Europeana.
    .action = Tornar-se parceiro

totals-records = { $count ->
    [one] registo
   *[other] registos
    }
totals-digitised = { $count ->
    [one] digitalizado
   *[other] digitalizados
    }
totals-born-digital = { $count ->
    [one] nascido digital
   *[other] nascidos digitais
    }
totals-intention = por digitalizar
totals-partners = { $count ->
    [one] parceiro
   *[other] parceiros
    }

partners-intro = As instituições que partilham os seus registos.
partners-all = Todos os parceiros
partners-none = Ainda não há parceiros.
partners-website = Sítio na Internet
partners-search = Pesquisar nos registos deste parceiro
partners-no-records = Este parceiro ainda não tem registos.

figures-title = O registo em números
figures-types = Por tipo de recurso
figures-entities = Parceiros com mais registos
figures-centuries = Por século
figures-growth = Crescimento
    .hint = Total dos registos atuais que já tinham entrado no fim de cada período.
chart-table = Ver em tabela
chart-empty = Ainda não há dados.

members-title = Registos
members-search = Pesquisar nos seus registos
members-welcome = A sua entidade ainda não tem registos. Comece por onde lhe der mais jeito.
members-no-records = Ainda não há registos. Comece por criar ou aprovar uma entidade, e trabalhe em nome dela.
members-form = Catalogar um objeto
    .text = Preencha o formulário, um registo de cada vez.
members-lot = Enviar um lote
    .text = Envie um ficheiro do seu catálogo ou uma folha de cálculo. Vê o resultado antes de o aplicar.
members-check = Verificar antes de digitalizar
    .text = Saiba se outra entidade já digitalizou as obras da sua lista.
members-number = N.º { $number }
members-changed = Alterado em { $date }
members-edit = Editar
members-tick-all = Marcar todos os registos desta página
members-selection = Seleção
members-ticked = Os registos marcados
members-all = { $count ->
    [one] O único resultado
   *[other] Todos os { $count } resultados
    }
members-batch = Alterar em lote
members-format = Formato de exportação
