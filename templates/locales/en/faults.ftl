error-internal = Something went wrong on our side
    .advice = It is not your doing, and it is in the server's log. Tell the registry's administrators what you were doing.
api-internal = The server met a fault of its own, which is in its log. Tell the registry's administrators.
finding-long-identifier = The origin number or OAI identifier is too long: the limit is { $detail } plain characters. Check that no other text has slipped into it.
    .title = Identifier too long
