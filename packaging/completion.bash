#!/bin/bash
# Completes roost's commands, options and choices, and otherwise the names of files.
_roost() {
  local -A after=(
    # @COMMANDS@
  )
  local command=roost word typed=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} candidates=''
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word =~ ^[a-z]+$ && ${after["$command $word"]+known} ]]; then command+=" $word"; fi
  done
  if [[ $previous =~ ^--[a-z]+$ && ${after["$command $previous"]-} ]]; then
    candidates=${after["$command $previous"]}
  elif [[ $typed == -* ]]; then
    candidates="${after[$command]} --store --db --schema --help"
  elif [[ $previous != -* && ${after[$command]} != -* ]]; then
    candidates=${after[$command]}
  fi
  mapfile -t COMPREPLY < <(compgen -W "$candidates" -- "$typed")
}
complete -o default -F _roost roost
