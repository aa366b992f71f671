lot-its-records = The lot's records
    .search = Search, filter or export those that the lot made or changed
lot-badge-nothing-to-apply = Nothing to apply
lot-badge-changed-nothing = Changed nothing
lot-badge-not-undone = Not undone
lot-badge-partly-undone = Partly undone
lot-changed-nothing = The lot made, changed and withdrew no record.
lot-is-not-undone = Nothing was undone: all of this lot's records have been changed since.
lot-is-partly-undone = The lot has been undone only in part. You can undo it again for what is left.
lot-options-changed = You changed the options, so nothing has been applied yet. This is the new preview: check it, and apply the lot.
lot-preview-outdated = The earlier preview was no longer true, so the lot has been read again.
lot-overtaken = A later lot has been applied meanwhile, so this one was not: it waits for someone to look at its preview.
lot-apply-failed = The server could not finish applying the lot. Below is the part that had been applied. Send it again, or tell the administrators.
lot-undo-failed = The server could not finish undoing the lot. Undo it again, or tell the administrators.
finding-changed-since-sent = The record changed after the lot was sent, so the lot did not touch it. Send it again if you still want the change.
    .title = Changed after the lot was sent
lot-changed-since-sent = { $count ->
    [one] { $count } record changed after the lot was sent, and is left as it is.
   *[other] { $count } records changed after the lot was sent, and are left as they are.
    }
lot-undo-title = Undo lot { $number }
lot-undo-look-first = Some records have been changed since this lot. You first see what can be undone.
lot-undo-withdraws = { $count ->
    [one] Undoing withdraws { $count } record that the lot made.
   *[other] Undoing withdraws { $count } records that the lot made.
    }
lot-undo-restores = { $count ->
    [one] Undoing restores { $count } record to what it was.
   *[other] Undoing restores { $count } records to what they were.
    }
lot-undo-nothing = As things stand, undoing withdraws and restores no record.
lot-undo-leaves = { $count ->
    [one] { $count } record stays as it is
   *[other] { $count } records stay as they are
    }
    .why = There have been changes since this lot:
    .advice = If you first undo those lots, in this order, they are no longer in the way.
lot-undo-by-hand = Edits by hand
lot-undo-anyway = { $count ->
    [one] Withdraw all the same the { $count } record that this lot made
   *[other] Withdraw all the same the { $count } records that this lot made
    }
    .hint = They leave the search and Europeana. The changes stay in each one's history.
lot-back = Back to the lot
