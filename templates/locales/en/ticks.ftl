ticks-elsewhere = { $count ->
    [one] { $count } more ticked on another page.
   *[other] { $count } more ticked on other pages.
    }
ticks-clear = Untick all
ticks-previous = Previous page, keeping the ticks
ticks-next = Next page, keeping the ticks
