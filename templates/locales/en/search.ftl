facet-status = Status
facet-type = Resource type
facet-entity = Entity
facet-language = Language
facet-rights = Access rights
facet-object_type = Object type
facet-level = Level of description
facet-year = Year
facet-content_tier = Content tier
facet-metadata_tier = Metadata tier
facet-problem = To improve
facet-lot = Lot
facet-month = Month registered
facet-reuse = Can I reuse it?
facet-author_heading = Author
facet-subject_heading = Subject
facet-publisher_name = Publisher
facet-place = Place of publication
facet-series = Series
facet-part_of = Part of
facet-parent_id = Part of the record with origin number
facet-whole_title = Title
reuse-open = Yes, freely
reuse-conditions = Yes, with conditions
reuse-permission = Only with permission
reuse-unstated = Not stated: ask the entity

search-box-q = All fields
search-box-title = Title
search-box-author = Author
search-box-subject = Subject
search-box-publisher = Publisher
search-box-identifier = Identifier
    .hint = ISBN, ISSN, ISMN, call or record number
search-sort-relevance = Relevance
search-sort-title = Title
search-sort-year = Year, earliest first
search-sort-year-desc = Year, latest first
search-sort-newest = Newest records
search-sort-oldest = Oldest records
search-sort-changed = Last changed
search-view-list = List
search-view-thumbnails = Thumbnails

search-status-going = Goes to Europeana
search-status-withdrawn = Withdrawn
search-status-entity = Held back: entity not approved
search-status-internal = Held back: internal
search-status-intention = Held back: intention
search-status-not-flagged = Held back: not marked for export
search-status-no-language = Held back: no language

search-not-ready = The search index is still being updated, so records would be missed. Try again shortly.
search-nothing-selected = No record was selected. Tick some in the list, or choose all the results.

search-title = Search the registry
search-submit = Search
search-placeholder = Title, author, subject, ISBN…
search-advanced = Advanced search
search-syntax = Accents, spelling and plurals do not matter: “pharmacia” finds “farmácias”. Use quotation marks for an exact phrase, -word to leave it out, and hist* for words that begin so.
search-from = From year
search-to = To year
search-since = from { $year }
search-until = up to { $year }
search-apply = Apply
search-sort = Sort
search-narrow = Filter
search-more = { $count } more
search-by-year = Records by year of publication
search-filters = Active filters
search-remove = Remove the filter
search-clear = Clear filters
search-nothing = No record was found
search-respelt = Did you mean
search-drop = Search without “{ $filter }”
search-advice = Every word must be in the record. Try fewer words, or only the author's surname.
search-past-the-end = The results end before this page. Go to the first.
search-too-long = A search takes up to { $count } characters; the rest was left out.
search-partial = The search index is being updated. For a short while, some records may be missing.
search-unsure-years = { $count ->
    [one] The last record has a year known only in part, which may be outside this range.
   *[other] The last { $count } records have a year known only in part, which may be outside this range.
    }
    .left = { $count ->
        [one] One more record has a year known only in part, which may be in this range.
       *[other] { $count } more records have a year known only in part, which may be in this range.
        }
    .leave = Leave out partly known years
    .take = Include partly known years
