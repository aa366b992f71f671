questions = How to read your export
    .hint = Answer once. When the lot is applied, the entity remembers the answers for its next lots and harvests.
    .none = There is nothing to ask. What you correct here is remembered for the next lots and harvests.
questions-column = The spreadsheet's columns
    .hint = Say which field each column is. Those without an answer are left out.
    .unknown = Not recognised: left out
questions-type = Types that we do not know
    .hint = Say which resource type each word stands for.
    .unknown = No answer
questions-link = Links
    .hint = Open a sample, and say what links of this shape are. The * is the part that changes from record to record.
    .unknown = Decide by the address
questions-settled-column = Recognised columns ({ $count })
questions-settled-link = Kinds of link already placed ({ $count })
questions-as-read = { $what } (recognised)
questions-undo = Take the answer back
questions-guess = Our guess: { $what }
questions-accept = Accept the guesses and see the effect
questions-records = { $count ->
    [one] In { $count } record
   *[other] In { $count } records
}
questions-effect = { $count ->
    [one] { $what }: { $count } record
   *[other] { $what }: { $count } records
}
questions-sample-record = One of the records, as it will be

link-use-page = { field-origin_url }
link-use-copy = { field-copy_url }
link-use-thumbnail = { field-thumbnail_url }
link-use-unused = Not used

replace = Find and replace
    .hint = Plain text only: letter case, accents and spaces count.
    .removal-hint = To remove a rule, empty both of its texts.
    .saved-hint = The rule holds for future lots and harvests. To change the records already here, use batch edit.
replace-find = Find
replace-with = Replace with
replace-in = Where
replace-in-links = Every link
replace-in-texts = Every text field
replace-nothing = (nothing)
replace-effect = { $count ->
    [one] Changes { $count } record.
   *[other] Changes { $count } records.
}
replace-trial = Tried on the records already here, it would change { $changed } of { $tried }.
replace-try = Try it out
replace-save = Save the rule
replace-needs-text = Type the text to find.
replace-needs-place = Choose where to replace.
replace-too-long = The text may have at most { $most } characters.
replace-too-many = There may be at most { $most } replacement rules.
finding-replacement-breaks-link = After the replacement, { $detail } would be no address; it was left as it was.
    .title = Link not replaced
finding-replacement-too-long = Replacing “{ $detail }” would make the record too large; the value was left as it was.
    .title = Text not replaced

answers-title = Remembered answers
    .intro = What the entity answered in the previews of its lots. It holds for each new lot, harvest and API push. Forgetting an answer does not change the records already here.
answers-none = No answers are remembered yet.
answers-about = Question
answers-source = In the source
answers-meaning = Becomes
answers-since = Since
answers-column = Column
answers-type = Type word
answers-link = Kind of link
answers-replacement = Replacement: { $place }
answers-forget = Forget
answers-forgotten = The answer was forgotten.
answers-saved = The rule was saved.
audit-answer-added = Replacement rule saved
audit-answer-forgotten = Answer forgotten

batch-thumbnails = Build thumbnails
batch-thumbnail-template = Template of the thumbnail's address
    .hint = Use {"{001}"} for the origin number, {"{page}"} for the link to the original page, {"{number}"} for the last number in that link, {"{copy}"} for the digital copy's address without its extension, or {"{file}"} for that file's name alone.
batch-replace-thumbnails = Replace existing thumbnails too
batch-bad-thumbnail-template = “{ $value }” is no template: it must give an address, and use one of the placeholders listed.
finding-thumbnail-not-built = This record lacks the number or the link that the template needs.
    .title = Thumbnail not built
