suggested-name = Suggested names
suggested-subject = Suggested subjects
suggested-publisher = Suggested publishers
suggested-place = Suggested places
suggested-series = Suggested series
suggestion-own = { $count ->
    [one] { $count } record of your entity
   *[other] { $count } records of your entity
    }
suggestion-others = { $count ->
    [one] { $count } record of another entity
   *[other] { $count } records of other entities
    }
suggestion-no-answer = { $service } did not answer.

## Authority files

authorities = Authority files
    .intro = The record form suggests the names that the registry has. It can also look them up in VIAF and Wikidata, and bring a name's dates and address.
    .open = Switch them on or off
    .privacy = What a cataloguer types as a name is sent by this server to the services that are switched on. Nothing else is.
    .address = Leave it empty for the usual address.
    .saved = The settings were saved.
authorities-not-an-address = Type a whole address, starting with https://.
authority-viaf = VIAF
    .switch = Look names up in VIAF
    .address = Address of VIAF's AutoSuggest
authority-wikidata = Wikidata
    .switch = Look names up in Wikidata
    .address = Address of Wikidata's API
audit-authority-on = Authority file switched on
audit-authority-off = Authority file switched off
