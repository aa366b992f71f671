#compdef rnod
eval "$(rnod completions zsh)"
_rnod "$@"
