# Encodings
encoding-utf-8 = UTF-8 (Unicode)
encoding-windows-1252 = Windows-1252 (Latin-1, ANSI)
encoding-iso-5426 = ISO 5426
encoding-cp850 = CP850 (DOS, PORBASE 4)
encoding-cp860 = CP860 (Portuguese DOS)
encoding-mac-roman = Mac Roman (Excel for Mac)
encoding-bibliopac = Bibliopac (mend “CivilizaþÒo”)
encoding-double-utf-8 = UTF-8 encoded twice (mend “Ã©”)
encoding-utf-16 = UTF-16

# Whole files
import-foreign = The file “{ $file }” is { $what }. Send records in UNIMARC or MARC 21 (ISO 2709, XML or text), in Dublin Core or in a spreadsheet.
import-kind-pdf = a PDF document
import-kind-picture = an image
import-kind-audiovisual = a sound or video file
import-kind-document = a document from Word or a similar program
import-kind-archive = an archive that is neither ZIP nor gzip (RAR, 7z, tar…)
import-kind-database = a database
import-kind-web-page = a web page (HTML)
import-kind-json = JSON, but not MARC-in-JSON
import-kind-utf-32 = text in UTF-32, which must be saved again as UTF-8
import-kind-unknown = in an unknown format
import-empty = The file “{ $file }” is empty.
import-no-records = The file “{ $file }” holds no records.
import-other-xml = The file “{ $file }” is XML (it starts with <{ $detail }>), but holds no MARC or Dublin Core records.
import-oai-error = The file “{ $file }” is an OAI-PMH response with the error { $detail }, and no records.
import-too-deep = The XML in “{ $file }” is nested deeper than the limit of 64 levels.
import-damaged-archive = The archive “{ $file }” is damaged or cut short. Make it again and send it once more.
import-encrypted-archive = The ZIP “{ $file }” is protected by a password. Send it without one.
import-unsupported-archive = The ZIP “{ $file }” uses an unusual compression method. Make it again with the ordinary one (Deflate).
import-nested-archives = “{ $file }” lies within more than 3 archives. Unpack it first.
import-expands-too-far = Unpacked, “{ $file }” is larger than the limit of { $limit }. Split it into several lots.
import-unknown-encoding = “{ $name }” is not a known encoding.
# Only in lots that version 0.1.0 stored.
import-unread-encoding = The file “{ $file }” says that it is in { $name }, an encoding that is not read here. If its text comes out wrong, save it as UTF-8 and send it again.
import-skipped = A file in the ZIP was left out. { $reason }
import-cut-short = The file “{ $file }” is cut short before the end of its XML document: records may be missing.
import-more-remarks = There are more remarks, which are not shown.

# Records
finding-not-unimarc = This record is in MARC 21 (it has field 245 and no 200). Export it as UNIMARC.
    .title = MARC 21, not UNIMARC
finding-authority-record = This is an authority record, which describes a name or a subject. Send the bibliographic records.
    .title = Authority record
finding-unreadable-record = { $detail ->
    [too-large] The record is larger than the limit of 1 MiB. Shorten or split it.
    [too-deep] The record's XML is nested deeper than the limit of 64 levels.
    [cut-short] The record stops halfway: the file was cut short. Export it again.
    [not-a-record] This part of the file is not a record, or is too damaged to read. Export the file again.
    [directory] The record's directory does not match its fields. Export it again.
    [json] The record's JSON is not well formed. Correct it or export it again.
    [other-xml] This XML record holds neither MARC nor Dublin Core.
    *[other] The record's XML is not well formed ({ $detail }). Correct it or export it again.
    }
    .title = Unreadable record
finding-unknown-leader-type = “{ $detail }”, at position 6 of the leader, is not a known resource type. The record was taken for a book.
    .title = Unknown resource type
finding-encoding-repaired = { $detail ->
    [double-utf-8] The text was encoded twice as UTF-8 (“Ã©” for “é”) and was mended.
    [bibliopac] The accents came garbled by Bibliopac (“þÒo” for “ção”) and were mended.
    *[mixed] The record mixed UTF-8 with another encoding and was mended. Check its accents.
    }
    .title = Accents mended
finding-lost-characters = Some characters could not be read and show as “�”. Try another encoding, or correct them at the source.
    .title = Unreadable characters
finding-control-characters = The record held invisible control characters, which were removed.
    .title = Control characters removed
finding-wrong-lengths = The lengths stated in the record were wrong. Its fields were read by their separators.
    .title = Wrong lengths
finding-unknown-xml-entity = The record uses an entity that XML does not define (such as &nbsp;), which was left as text. Replace it with the character itself.
    .title = XML entity not expanded
finding-stray-text = The record held text that belongs to no field, which was left out.
    .title = Text outside any field
