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
advice-manifest-pictures = Take the picture and the thumbnail from the IIIF manifest.
advice-public-domain = Confirm the Public Domain Mark, which the dates suggest.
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
advice-subject = Add a subject with a subdivision, such as “Portugal -- History”.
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
link-problem-not-a-manifest = Does not lead to a IIIF manifest.
link-problem-too-many-redirects = It is redirected { $count } times; Europeana follows { $most } at most.

## What quality reports count

quality-problem-broken-link = Broken link
quality-problem-unfit-file = Wrong kind of file or poor thumbnail
quality-problem-missing-thumbnail = No thumbnail
quality-problem-no-statement = No rights statement
quality-problem-unchecked = Links not yet checked
quality-problem-manifest-pictures = Pictures on offer in the IIIF manifest
quality-problem-public-domain = Probably in the public domain
quality-problem-title-as-description = Description repeats the title
quality-problem-unrecognisable-title = Unrecognisable title
quality-problem-long-title = Title over 70 characters
quality-problem-no-description = No description
quality-problem-short-description = A description of 50 characters or fewer
quality-problem-only-short-descriptions = Only descriptions of 50 characters or fewer

## The public domain

finding-public-domain-authors = Probably in the public domain: the last author died in { $detail }.
    .title = Public domain, by the authors' deaths
finding-public-domain-nameless = Probably in the public domain: the work names no author and dates from { $detail }.
    .title = Public domain, by the work's age
public-domain = Public domain
    .choose = If you agree, choose the Public Domain Mark.
    .term = Term of copyright
    .term-hint = The Public Domain Mark is suggested after this term. Spain protects some authors for 80 years.
    .wrong-term = Choose one of the terms on offer.
    .years = { $count } years after the last author's death
job-regrade = Look for works in the public domain
job-new-year = Review the public domain when the year turns
