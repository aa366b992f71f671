rnod completions fish | source
