# bash completion for fls; fls.tools.Completions fills in the lists and says what they hold.
# It keeps to bash 3.2, which macOS has. Where it offers nothing, bash offers files.

_fls() {
  local letters=(@LETTERS@)
  local invalid='@INVALID@'
  local options=(@OPTIONS@)
  local rivals=(@RIVALS@)
  local value_options=(@VALUE_OPTIONS@)
  local file_options=(@FILE_OPTIONS@)
  local values=(@VALUES@)
  if [[ $(command "${FLS_LS:-ls}" --version 2>/dev/null) == *'coreutils) '[0-9]* ]]; then
    options+=(@GNU_OPTIONS@)
    value_options+=(@GNU_VALUE_OPTIONS@)
  fi

  local words=() word group i
  _fls_split_line
  local last=$((${#words[@]} - 1))
  local wants_filter=1 wants_options=1 wants_names=1 kind=file option='' excluded=''
  for ((i = 1; i < last; i++)); do
    word=${words[i]}
    if [[ $option ]]; then
      option=''
    elif [[ ! $wants_options || $word != -?* ]]; then
      wants_filter=''
    elif [[ $word == -- ]]; then
      wants_filter='' wants_options=''
    else
      [[ " ${value_options[*]} " != *" $word "* ]] || option=$word
      [[ $word != --stdin* ]] || wants_names=''
      [[ $word != --inside && ${word%%=*} != --deep ]] || kind=directory
      for group in "${rivals[@]}"; do
        [[ " $group " != *" $word "* ]] || excluded+=" $group "
      done
    fi
  done

  # Readline replaces $2, which as a rule starts after the = of --sort=time.
  local typed=$2
  if [[ $wants_options && ! $option && ${words[last]} == --*=* ]]; then
    option=${words[last]%%=*}
    typed=${typed#"$option="}
  fi
  local lead=${2%"$typed"}

  COMPREPLY=()
  if [[ $option == --not ]]; then
    _fls_letters "^${typed//,/^}"
  elif [[ $option == --owner ]]; then
    _fls_owners
  elif [[ $option ]]; then
    [[ " ${file_options[*]} " != *" $option "* ]] || return 0
    for word in "${values[@]}"; do
      [[ $word != "$option=$typed"* ]] || COMPREPLY+=("$lead${word#*=}")
    done
  elif [[ $wants_options && $typed == -* ]]; then
    for word in "${options[@]%%:*}"; do
      [[ $word != "$typed"* || $excluded == *" $word "* ]] || COMPREPLY+=("$word")
    done
  elif [[ $wants_names ]]; then
    [[ ! $wants_filter ]] || _fls_letters_and_files
    [[ $kind == file ]] && return 0
    compopt -o dirnames 2>/dev/null
  elif [[ $wants_filter ]]; then
    _fls_letters "$typed"
  fi
  compopt +o default 2>/dev/null
  return 0
}

# Sets words. COMP_WORDS is also broken at = and :, so pieces that touch are joined again.
_fls_split_line() {
  local rest=" ${COMP_LINE:0:COMP_POINT}" piece i last=-1
  for ((i = 0; i <= COMP_CWORD; i++)); do
    piece=${COMP_WORDS[i]}
    [[ $rest != [[:space:]]* ]] || last=$((last + 1))
    words[last]=${words[last]-}$piece
    rest=${rest#*"$piece"}
  done
}

# Offers each letter that makes a valid filter of $1.
_fls_letters() {
  for word in "${letters[@]%%:*}"; do
    [[ ${1//\\/}$word =~ $invalid ]] || COMPREPLY+=("$lead$typed$word")
  done
}

# Offers users, or groups after a colon. Readline may have kept the text up to the colon out of $2.
_fls_owners() {
  local value=${words[last]#--owner=} kind=user
  local name=${value#[\^!]}
  [[ $value != *:* ]] || kind=group name=${value##*:}
  while IFS= read -r word; do
    COMPREPLY+=("$lead${typed%"$name"}$word")
  done < <(compgen -A "$kind" -- "$name")
}

# Filters would bury the files, so they are offered only for an empty word or if no file fits.
_fls_letters_and_files() {
  [[ $typed && $(compgen -A "$kind" -- "$typed") ]] || _fls_letters "$typed"
  [[ ${COMPREPLY[0]-} ]] || return 0
  while IFS= read -r word; do
    [[ $word == .* ]] || COMPREPLY+=("$word")
    compopt -o filenames 2>/dev/null
  done < <(compgen -A "$kind" -- "$typed")
}

complete -o bashdefault -o default -F _fls fls fls-jvm
