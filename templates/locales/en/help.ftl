nav-help = Help
help-topics = All topics
help-more = Did not find the answer? Write to us:
