# Source this from ~/.bashrc or ~/.zshrc, with coilmill on the PATH.
eval "$(coilmill generate-completion)"
