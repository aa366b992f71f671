## Europeana's tiers

content-tier = Content tier
content-tier-0 = Tier 0
    .hint = Below the minimum: left out of Europeana's ordinary searches.
content-tier-1 = Tier 1
    .hint = Found on Europeana, but viewed on the entity's site.
content-tier-2 = Tier 2
    .hint = Viewed on Europeana itself, and may join its thematic collections.
content-tier-3 = Tier 3
    .hint = May be reused on conditions, for instance in teaching.
content-tier-4 = Tier 4
    .hint = Good quality and free to reuse: the highest tier.
metadata-tier = Metadata tier
metadata-tier-0 = Tier 0
    .hint = The description is below Europeana's minimum.
metadata-tier-a = Tier A
    .hint = Found by those who know what they are looking for.
metadata-tier-b = Tier B
    .hint = Also found when browsing by date, author or type.
metadata-tier-c = Tier C
    .hint = Linked to people and periods: the highest tier.

## What would raise a tier

advice-mend-links = Mend the broken links.
advice-pdf = Give a direct link to a PDF in “Digital copy”.
advice-large-image = Give a direct link to an image of at least 1200 × 800 px in “Digital copy”.
advice-audio = Give a direct link to the sound file in “Digital copy”.
advice-large-video = Give a direct link to a video of at least 480 lines in “Digital copy”.
advice-statement = If the work is in the public domain or openly licensed, say so in the rights statement.
advice-open-licence = If the rights allow it, choose the Public Domain Mark, CC0, CC BY or CC BY-SA.
advice-year = Give the year, even roughly (189X, 18XX).
advice-language = Give the language of the work.
advice-cataloguing-language = Give the cataloguing language, which the notes and subjects are in.
advice-author-dates = Add an author's year of birth or death.
advice-author = Add an author, with the year of birth or death.
advice-publisher = Give the publisher.
advice-subject = Add a subject.
advice-note = Add a note or a summary.

## What link checks find

link-failure-status = the server answers with error { $status }
link-failure-timed-out = the server does not answer in time
link-failure-unreachable = the server cannot be reached
link-failure-not-public = the address is on a private network
link-problem-broken = Broken link: { $cause }.
link-problem-failing = Failed in the latest check ({ $cause }) and will be tried again.
link-problem-copy-is-web-page = Leads to a web page, not to a file.
link-problem-wrong-type = The record says { $stated }, but the file is { $found }.
link-problem-thumbnail-is-no-picture = Does not lead to a picture.
link-problem-thumbnail-too-small = It is { $width } px wide; Europeana asks for at least { $least }.

## What quality reports count

quality-problem-broken-link = Broken link
quality-problem-unfit-file = Wrong kind of file or poor thumbnail
quality-problem-missing-thumbnail = No thumbnail
quality-problem-no-statement = No rights statement
quality-problem-unchecked = Links not yet checked
