# bash completion for fls; the build fills in the lists.

_fls() {
  local letters=(@LETTERS@)
  local invalid='@INVALID@'
  local options=(@OPTIONS@)
  local first_options=(@FIRST_OPTIONS@)
  local gnu_options=(@GNU_OPTIONS@)
  local value_options=(@VALUE_OPTIONS@)

  local current=${COMP_WORDS[COMP_CWORD]} word i
  local wants_filter=1 wants_options=1
  for ((i = 1; i < COMP_CWORD; i++)); do
    word=${COMP_WORDS[i]}
    if [[ $word == -- ]]; then
      wants_filter='' wants_options=''
      break
    elif [[ $word == = || " ${value_options[*]} " == *" $word "* ]]; then
      # bash breaks --sort=time into three words.
      [[ ${COMP_WORDS[i + 1]} == = ]] || ((++i < COMP_CWORD)) || wants_filter=''
    elif [[ $word != -?* ]]; then
      wants_filter=''
    fi
  done

  COMPREPLY=()
  if [[ $wants_options && $current == -* ]]; then
    ((COMP_CWORD > 1)) || options+=("${first_options[@]}")
    [[ $OSTYPE == darwin* ]] || options+=("${gnu_options[@]}")
    for word in "${options[@]%%:*}"; do
      [[ $word != "$current"* ]] || COMPREPLY+=("$word")
    done
  elif [[ $wants_filter && ! $current =~ $invalid ]]; then
    for word in "${letters[@]%%:*}"; do
      [[ $current$word =~ $invalid ]] || COMPREPLY+=("$current$word")
    done
    compopt -o nospace 2>/dev/null
  else
    while IFS= read -r word; do
      COMPREPLY+=("$word")
    done < <(compgen -f -- "$current")
    compopt -o filenames 2>/dev/null
  fi
  return 0
}

complete -o default -F _fls fls fls-jvm
