#compdef fls fls-jvm
# zsh completion for fls; the build fills in the lists.

local -a letters=(@LETTERS@)
local invalid='@INVALID@'
local -a offered=(@OPTIONS@)
local -a first_options=(@FIRST_OPTIONS@)
local -a gnu_options=(@GNU_OPTIONS@)
local -a value_options=(@VALUE_OPTIONS@)

local current=${(Q)PREFIX} word i MATCH MBEGIN MEND
local -a match mbegin mend
local wants_filter=1 wants_options=1
for ((i = 2; i < CURRENT; i++)); do
  word=${words[i]}
  if [[ $word == -- ]]; then
    wants_filter= wants_options=
    break
  elif ((${value_options[(Ie)$word]})); then
    ((++i < CURRENT)) || wants_filter=
  elif [[ $word != -?* ]]; then
    wants_filter=
  fi
done

if [[ -n $wants_options && $current == -* ]]; then
  ((CURRENT > 2)) || offered+=($first_options)
  [[ $OSTYPE == darwin* ]] || offered+=($gnu_options)
  _describe -t options option offered
elif [[ -n $wants_filter && ! $current =~ $invalid ]]; then
  offered=()
  for word in $letters; do
    [[ $current${word%%:*} =~ $invalid ]] || offered+=($current$word)
  done
  _describe -t filters filter offered -S ''
else
  _files
fi
