## The addresses by which Europeana knows records

addresses = Lasting addresses
    .intro = Europeana knows each record by its address. The address is fixed the first time that the record goes out, and stays when the site moves.
    .open = See or reset the addresses
    .unset = RNOD_BASE_URL is not set, so no address is being fixed. Set it before Europeana harvests.
    .current = The site's address today
    .fixed = Records have gone out as
    .none = No address is fixed yet.
    .identifier = OAI-PMH identifier of record 1
addresses-reset = Reset the addresses
    .intro = For a trial that becomes the real site: every record takes the site's address when it next goes out. Give the site its final address first.
    .warning = Each record whose address changes becomes a new record at Europeana. Links to the old one, and its place in galleries, are lost, and harvesters are not told to delete it. This cannot be undone.
    .understood = I understand that the records will be new ones at Europeana
    .unconfirmed = To reset the addresses, tick the box that confirms the warning.
    .done = The addresses were reset.
audit-addresses-reset = Lasting addresses reset
