ticks-elsewhere = { $count ->
    [one] { $count } més de marcat en una altra pàgina.
   *[other] { $count } més de marcats en altres pàgines.
    }
ticks-clear = Desmarca-ho tot
ticks-previous = Pàgina anterior, amb els marcats
ticks-next = Pàgina següent, amb els marcats
