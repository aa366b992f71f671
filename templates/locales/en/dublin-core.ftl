finding-unknown-dc-type = The document type does not say whether this is text, image, sound or video; it was taken as text.
    .title = Type taken as text
finding-missing-rights = No dc:rights is the address of a rights statement; the lot's choice or the default applies.
    .title = No rights address
finding-unmapped-element = The element { $detail } has no place in the record and was left out.
    .title = Element left out
