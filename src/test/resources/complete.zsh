#!/usr/bin/env zsh
# complete.zsh FOLDER LINE: prints what a real, interactive zsh offers for LINE and a tab.
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell "PS1=; fpath=(${(q)1} \$fpath); autoload -Uz compinit; compinit -u -D"
zpty -w shell 'compadd() {
  if ((${@[(I)-[ODA]]})); then builtin compadd "$@"; return; fi
  local -a hits; builtin compadd -O hits "$@"; (($#hits)) && print -rl -- "" "OFFER""="${^hits}; builtin compadd "$@" }'
zpty -w shell 'finish() { print "\nFIN""ISHED"; }; comppostfuncs=(finish)'
zpty -n -w shell "$2"$'\t'
zpty -r shell output '*FINISHED*'
zpty -d shell
print -r -- ${output//$'\r'} | sed -n 's/^OFFER=//p'
