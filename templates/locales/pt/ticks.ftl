ticks-elsewhere = { $count ->
    [one] Mais { $count } marcado noutra página.
   *[other] Mais { $count } marcados noutras páginas.
    }
ticks-clear = Desmarcar todos
ticks-previous = Página anterior, com os marcados
ticks-next = Página seguinte, com os marcados
