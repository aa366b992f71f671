# shellcheck shell=bash
eval "$(rnod completions bash)"
