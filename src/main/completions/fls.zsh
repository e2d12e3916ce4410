#compdef fls fls-jvm
# zsh completion for fls; fls.tools.Completions fills in the lists and says what they hold.

local -a letters=(@LETTERS@)
local invalid='@INVALID@'
local -a offered=(@OPTIONS@)
local -a rivals=(@RIVALS@)
local -a value_options=(@VALUE_OPTIONS@)
local -a file_options=(@FILE_OPTIONS@)
local -a values=(@VALUES@)
if [[ $(command ${FLS_LS:-ls} --version 2>/dev/null) == *'coreutils) '[0-9]* ]]; then
  offered+=(@GNU_OPTIONS@)
  value_options+=(@GNU_VALUE_OPTIONS@)
fi

local word group MATCH MBEGIN MEND
local -a match mbegin mend expl excluded files=(_files)
local wants_filter=1 wants_options=1 wants_names=1 option=
for word in "${(@)words[2,CURRENT-1]}"; do
  if [[ -n $option ]]; then
    option=
  elif [[ -z $wants_options || $word != -?* ]]; then
    wants_filter=
  elif [[ $word == -- ]]; then
    wants_filter= wants_options=
  else
    ((${value_options[(Ie)$word]})) && option=$word
    [[ $word == --stdin* ]] && wants_names=
    [[ $word == (--inside|--deep|--deep=*) ]] && files=(_path_files -/)
    for group in $rivals; do
      [[ " $group " == *" $word "* ]] && excluded+=($=group)
    done
  fi
done
if [[ -n $wants_options && -z $option && $PREFIX == --*=* ]]; then
  option=${PREFIX%%=*}
  compset -P 1 '*='
fi
local typed=${(Q)PREFIX}

# Offers each letter that makes a valid filter of $1. With extendedglob, a bare ^ would be a pattern.
_fls_letters() {
  local -a filters
  for word in $letters; do
    [[ $1${word%%:*} =~ $invalid ]] || filters+=($typed$word)
  done
  (($#filters)) && _describe -t filters filter filters -S ''
}

if [[ $option == --not ]]; then
  _fls_letters "^${typed//,/^}"
elif [[ $option == --owner ]]; then
  compset -P '(\\|)[\^!]'
  if compset -P '*:'; then _groups; else _users; fi
elif ((${file_options[(Ie)$option]})); then
  _files
elif [[ -n $option ]]; then
  _wanted values expl value compadd -- ${${(M)values:#$option=*}#*=}
elif [[ -n $wants_options && $typed == -* ]]; then
  for word in $excluded; do
    offered=(${offered:#$word(|:*)})
  done
  _describe -t options option offered
else
  # Filters would bury the files, so they are offered only for an empty word or if no file fits.
  local failed=1
  [[ -n $wants_names ]] && $files && failed=0
  [[ -n $wants_filter ]] && ((failed || $#typed == 0)) && _fls_letters "$typed" && failed=0
  return failed
fi
