home-title = Digitised heritage, in one place
home-intro = Books, serials, maps, pictures and recordings that libraries, archives and museums have digitised, or are about to.
home-recent = Recent additions
home-all = See all records
home-browse = Browse by type
home-empty = There are no records yet.
home-join = Does your institution digitise?
    .text = Register what you have done and what you plan, so that nobody pays twice for the same work, and take your collections to Europeana.
    .action = Become a partner

totals-records = { $count ->
    [one] record
   *[other] records
    }
totals-digitised = digitised
totals-born-digital = born digital
totals-intention = to be digitised
totals-partners = { $count ->
    [one] partner
   *[other] partners
    }

partners-intro = The institutions that share their records here.
partners-all = All partners
partners-none = There are no partners yet.
partners-website = Website
partners-search = Search this partner's records
partners-no-records = This partner has no records yet.

figures-title = The registry in figures
figures-types = By resource type
figures-entities = Partners with most records
figures-centuries = By century
figures-growth = Growth
    .hint = How many of today's records had come in by the end of each period.
chart-table = Show as a table
chart-empty = Nothing to show yet.

members-title = Records
members-search = Search your records
members-welcome = Your entity has no records yet. Start wherever suits you best.
members-no-records = There are no records yet. Start by making or approving an entity, then work on its behalf.
members-form = Catalogue an object
    .text = Fill in the form, one record at a time.
members-lot = Upload a lot
    .text = Send a file from your catalogue, or a spreadsheet. You see the outcome before applying it.
members-check = Check before you scan
    .text = Find out whether another entity has already digitised the works on your list.
members-number = No. { $number }
members-changed = Changed { $date }
members-edit = Edit
members-tick-all = Tick every record on this page
members-selection = Selection
members-ticked = The ticked records
members-all = { $count ->
    [one] The one result
   *[other] All { $count } results
    }
members-batch = Batch edit
members-format = Export format
